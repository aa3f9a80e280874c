// The opening section: what changed, by how much and when.
import type { LinkResults, SiteResults } from '../../scenarios/results.js';
import { listedSites } from '../budget.js';
import { changeRows, comparisonRows, summaryOf } from '../findings.js';
import { markup, type Markup } from '../markup.js';
import type { Clock } from '../wording.js';
import { fitOf, heading, table, type Report, type Section } from './parts.js';

function comparisonTable(link: LinkResults, clock: Clock): Markup | null {
  if (!link.observed) return null;
  const { file, amplitude_db: amplitude, phase_deg: phase } = link.observed;
  const baseline = (amplitude ?? phase)?.control
    ? 'against the control day and the undisturbed day'
    : 'from the level just before it';
  const changes = link.findings.event
    ? `Changes are the largest during the event, ${baseline}.`
    : 'With no eclipse or flare there is no change to compare.';
  return table(
    'changes',
    ['Recording', 'Measured', 'Predicted', 'RMS difference'],
    comparisonRows(link, clock),
    `${changes} The recording is ${file}.`,
  );
}

function summary(subject: LinkResults | SiteResults, clock: Clock): Markup {
  return markup`${heading(subject)}<p>${summaryOf(subject, clock)}</p>`;
}

function linkFindings(link: LinkResults, { budget, clock }: Report): Markup {
  const columns = ['Quantity', 'Largest change', 'Time', ...(link.findings.event ? ['Lag'] : [])];
  const changes = budget.links.includes(link) && table('changes', columns, changeRows(link, clock));
  return markup`${summary(link, clock)}${changes}${comparisonTable(link, clock)}`;
}

export function warningsBox(warnings: readonly string[]): Markup | null {
  if (warnings.length === 0) return null;
  return markup`<aside class="warnings"><h3>Warnings</h3><ul>${warnings.map((warning) => markup`<li>${warning}</li>`)}</ul></aside>`;
}

function omissionNote({ run: { results }, budget }: Report): Markup | null {
  if (budget.sites.length === results.sites.length) return null;
  return markup`<p class="note">To keep the page small, only ${budget.links.length} of ${results.links.length} links and ${budget.sites.length} of ${results.sites.length} sites have every figure. The CSV files and results.json hold them all.</p>`;
}

export function findingsSection(report: Report): Section {
  const { run, clock } = report;
  const blocks = [
    omissionNote(report),
    ...run.results.links.map((link) => linkFindings(link, report)),
    ...listedSites(run).map((site) => summary(site, clock)),
    warningsBox(run.warnings.filter((warning) => !fitOf(run)?.warnings.includes(warning))),
  ];
  return { title: 'Findings', blocks: blocks.filter((block) => block !== null) };
}
