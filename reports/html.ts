// The report: one page that holds everything it needs.
import type { Results } from '../scenarios/results.js';
import { markup, type Markup } from './markup.js';
import drawScript from './page/draw.js?script';
import style from './page/style.css?raw';
import { assumptionsSection } from './sections/assumptions.js';
import { chemistrySection } from './sections/chemistry.js';
import { findingsSection } from './sections/findings.js';
import { densitySection, profilesSection } from './sections/ionosphere.js';
import { forcingSection, heightsSection, signalSection } from './sections/over-time.js';
import { reportOf } from './sections/parts.js';
import { mapSection, pathSection } from './sections/path.js';
import { duration, period } from './wording.js';

const SECTIONS = [
  findingsSection,
  signalSection,
  heightsSection,
  densitySection,
  profilesSection,
  chemistrySection,
  forcingSection,
  mapSection,
  pathSection,
  assumptionsSection,
];

/** Allows no use of the network. Plotly makes its heat maps and downloads as data and blobs. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:; base-uri 'none'; form-action 'none'";

function mainOf(results: Results, title: string): Markup {
  const report = reportOf(results);
  const sections = SECTIONS.map((section) => section(report)).filter(
    ({ blocks }) => blocks.length > 0,
  );
  const idOf = (name: string): string => name.toLowerCase().replaceAll(' ', '-');
  const { description, time } = results.scenario;
  return markup`<main>
<header>
<h1>${title}</h1>
${description !== undefined && markup`<p class="description">${description}</p>`}
<p class="note">Simulated for ${period(results)}, in steps of ${duration(time.step_s)}.</p>
<nav>${sections.map((section) => markup`<a href="#${idOf(section.title)}">${section.title}</a>`)}</nav>
<noscript><p>The plots need JavaScript.</p></noscript>
</header>
${sections.map((section) => markup`<section id="${idOf(section.title)}"><h2>${section.title}</h2>\n${section.blocks}</section>\n`)}
<footer>Made with dregion ${results.package_version}. Drag across a plot to zoom, and double-click to go back. Long series are thinned for drawing, with their peaks kept.</footer>
</main>`;
}

/** The text of report.html. */
export async function reportHtml(results: Results): Promise<string> {
  const { default: plotly } = await import('plotly.js-dist-min/plotly.min.js?raw');
  const title = results.scenario.title ?? 'D-region simulation';
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${{ html: style }}</style>
</head>
<body>
${mainOf(results, title)}
<script>${{ html: plotly }}</script>
<script>${{ html: drawScript }}</script>
</body>
</html>
`.html;
}
