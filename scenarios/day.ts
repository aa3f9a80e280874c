// Solves a plan under one Sun: first every column, then every link's signal.
import { range } from '../common/series.js';
import { modeShare } from '../propagation/accuracy.js';
import { markerHeightsKm, profilesAt } from '../propagation/columns.js';
import { keyTimes } from '../propagation/key-times.js';
import { complex, type Complex } from '../solvers/complex.js';
import { monotoneCubic } from '../solvers/monotone-cubic.js';
import type { SunModel } from '../sources/sun.js';
import type { LinkPlan, RadioPath } from './plan/link.js';
import type { Plan } from './plan/plan.js';
import { outputIndices, outputsOf, type Timeline } from './plan/timeline.js';
import type { ColumnResult, ColumnTask } from './tasks/column.js';
import type { Instant } from './tasks/signal.js';
import type { RunStage, Task } from './tasks/tasks.js';

const INSTANTS_PER_TASK = { hops: 40, modes: 4 };
/** h′ along a path is found at about this many places and times together. */
const ALONG_PATH = { cells: 2500, mostTimes: 48 };

export interface LinkDay {
  readonly columns: readonly ColumnResult[];
  /** At every time of the timeline. */
  readonly fields: readonly Complex[];
  readonly firstHops: readonly Complex[];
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
  const shared = { kind: 'column', sun, neutrals, ionosphere, timeline, forRadio: true } as const;
  const outputs = outputIndices(timeline);
  const tasks: ColumnTask[] = plan.sites.map(({ name, place }) => ({
    ...shared,
    label: name,
    place,
    heightsKm,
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
  const { timesS } = timeline;
  const markersKm = timesS.map((_, i) =>
    instantAt(columns, timeline, i).profiles.flatMap(({ logElectronsM3 }) =>
      markerHeightsKm(logElectronsM3),
    ),
  );
  const keys = keyTimes(link.radio.wave, link.lengthKm, link.accuracy, timesS, markersKm);
  const size = INSTANTS_PER_TASK[modeShare(link.method, link.lengthKm) > 0 ? 'modes' : 'hops'];
  const makers = range(0, keys.length - 1, size).map((first) => (): Task<'signal'> => ({
    kind: 'signal',
    path: radioPathOf(link),
    instants: keys.slice(first, first + size).map((i) => instantAt(columns, timeline, i)),
  }));
  const solved = (await runStage('signal', makers)).flat();
  const [fields, firstHops] = [0, 2].map((offset) => {
    const [re, im] = [offset, offset + 1].map((part) =>
      monotoneCubic(
        keys,
        solved.map((parts) => parts[part]),
      ),
    );
    return timesS.map((_, i) => complex(re(i), im(i)));
  });
  return { columns, fields, firstHops };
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
