// Solves a plan under one Sun: first every column, then every link's signal.
import { ACCURACIES } from '../propagation/accuracy.js';
import { COLUMN_HEIGHTS_KM, profilesAt } from '../propagation/columns.js';
import type { SunModel } from '../sources/sun.js';
import type { LinkPlan, RadioPath } from './plan/link.js';
import type { Plan } from './plan/plan.js';
import { outputIndices, outputsOf, type Timeline } from './plan/timeline.js';
import { keyTimesOf, solveSignals, type Signal } from './signals.js';
import type { ColumnResult, ColumnTask } from './tasks/column.js';
import type { Instant } from './tasks/signal.js';
import type { RunStage } from './tasks/tasks.js';

/** h′ along a path is found at about this many places and times together. */
const ALONG_PATH = { cells: 1200, mostTimes: 48 };

export interface LinkDay extends Signal {
  readonly columns: readonly ColumnResult[];
}

export interface Day {
  readonly sites: readonly ColumnResult[];
  readonly links: readonly LinkDay[];
}

/** The indices of the output times at which h′ is found for all of a link's columns. */
export function alongPathTimes(link: LinkPlan, timeline: Timeline): number[] {
  const outputs = outputIndices(timeline);
  const wanted = Math.min(ALONG_PATH.mostTimes, ALONG_PATH.cells / link.columns.length);
  return outputsOf(outputs, { stride: Math.ceil((outputs.length - 1) / wanted) });
}

export function instantAt(
  columns: readonly ColumnResult[],
  timeline: Timeline,
  index: number,
): Instant {
  return {
    timeS: timeline.timesS[index],
    profiles: columns.map(({ history }) => profilesAt(history, index)),
  };
}

/** Leaves out the recordings and the rest, which a task has no use for. */
export function radioPathOf({
  name,
  radio,
  powerKw,
  lengthKm,
  method,
  skyOnly,
  accuracy,
  ground,
  columns,
}: LinkPlan): RadioPath {
  return { name, radio, powerKw, lengthKm, method, skyOnly, accuracy, ground, columns };
}

/** The sites' columns, then those of each link. A link's midpoint is its site's. */
async function solveColumns(
  plan: Plan,
  sun: SunModel,
  alongPath: boolean,
  runStage: RunStage,
): Promise<{ sites: ColumnResult[]; links: ColumnResult[][] }> {
  const { neutrals, ionosphere, timeline, heightsKm } = plan;
  const radioHeightsKm = ACCURACIES[plan.scenario.accuracy].heightsKm;
  const shared = { kind: 'column', sun, neutrals, ionosphere, timeline, radioHeightsKm } as const;
  const outputs = outputIndices(timeline);
  const tasks: ColumnTask[] = plan.sites.map(({ name, place }) => ({
    ...shared,
    label: name,
    place,
    heightsKm,
    radioHeightsKm: COLUMN_HEIGHTS_KM,
    waitAt: outputs,
  }));
  const taskIndices = plan.links.map((link, site) => {
    const waitAt = alongPath ? alongPathTimes(link, timeline) : [];
    return link.columns.map(({ distanceKm, place }, c) => {
      const label = `${link.name}, ${distanceKm.toFixed(0)} km along the path`;
      return c === link.midpoint
        ? site
        : tasks.push({ ...shared, label, place, heightsKm: [], waitAt }) - 1;
    });
  });
  const solved = await runStage(
    'ionosphere',
    tasks.map((task) => () => task),
  );
  return {
    sites: solved.slice(0, plan.sites.length),
    links: taskIndices.map((indices) => indices.map((i) => solved[i])),
  };
}

async function solveLink(
  link: LinkPlan,
  columns: readonly ColumnResult[],
  timeline: Timeline,
  runStage: RunStage,
): Promise<LinkDay> {
  const at = (index: number): Instant => instantAt(columns, timeline, index);
  const path = radioPathOf(link);
  const keys = keyTimesOf(path, timeline.timesS, at);
  const [signal] = await solveSignals([{ path, keys, instantAt: at }], runStage);
  return { columns, ...signal };
}

/** With `alongPath`, h′ is found at every column of a path, and not only at its midpoint. */
export async function solveDay(
  plan: Plan,
  sun: SunModel,
  alongPath: boolean,
  runStage: RunStage,
): Promise<Day> {
  const columns = await solveColumns(plan, sun, alongPath, runStage);
  const links: LinkDay[] = [];
  for (const [l, link] of plan.links.entries())
    links.push(await solveLink(link, columns.links[l], plan.timeline, runStage));
  return { sites: columns.sites, links };
}
