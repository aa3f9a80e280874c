// Checks a scenario as a whole, reads its files, and lays out the work. Nothing is solved yet, so
// bad input is refused at once.
import { quote } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { range } from '../../common/series.js';
import { SECONDS_PER_DAY, formatUtc } from '../../common/time.js';
import type { Place } from '../../geophysics/great-circle.js';
import { magneticEpochS } from '../../geophysics/magnetic-field.js';
import { ACCURACIES } from '../../propagation/accuracy.js';
import { createSun, type Sun } from '../../sources/sun.js';
import { CALIBRATION } from '../calibration.js';
import { sunOver } from '../forcing.js';
import { magneticFieldOf } from '../magnetic-field.js';
import { placeOf } from '../place.js';
import { instantOf } from '../schema/parts.js';
import { scenarioSchema, type Scenario } from '../schema/scenario.js';
import type { Workspace } from '../workspace.js';
import { planLink, type LinkPlan, type Surroundings } from './link.js';
import {
  planIonosphere,
  planNeutrals,
  type IonosphereModel,
  type NeutralsModel,
} from './medium.js';
import { readRecordings, type LinkRecordings } from './recordings.js';
import { planSun } from './sun.js';
import { timelineOf, type Timeline } from './timeline.js';

const TWILIGHT_DEG = [82, 104];
const DEEP_SHADOW = 0.3;
const SEASON_DAYS = 31;

export interface SitePlan {
  readonly name: string;
  readonly place: Place;
}

export interface Plan {
  /** With every default filled in. */
  readonly scenario: Scenario;
  readonly timeline: Timeline;
  readonly heightsKm: readonly number[];
  readonly sun: Sun;
  readonly neutrals: NeutralsModel;
  readonly ionosphere: IonosphereModel;
  readonly links: readonly (LinkPlan & { readonly recordings?: LinkRecordings })[];
  /** The links' midpoints, in their order, then the scenario's own. */
  readonly sites: readonly SitePlan[];
}

function surroundingsOf(
  scenario: Scenario,
  sun: Sun,
  startS: number,
  endS: number,
  workspace: Workspace,
): Surroundings {
  const { magnetic_field: field, links } = scenario;
  if (field === 'wmm' && links.length > 0 && magneticEpochS(startS) !== startS) {
    const year = formatUtc(magneticEpochS(startS)).slice(0, 4);
    workspace.warn(
      `The magnetic field is that of ${year}, the nearest year that the model covers. Set magnetic_field to override it.`,
    );
  }
  const timesS = [...range(startS, Math.min(endS, startS + 2 * SECONDS_PER_DAY), 900), endS];
  return {
    accuracy: ACCURACIES[scenario.accuracy],
    fieldAt: magneticFieldOf(scenario),
    changesSharplyAt: (place) =>
      sunOver(place, sun, timesS).some(
        ({ zenithDeg, obscuration }) =>
          obscuration > DEEP_SHADOW || (zenithDeg > TWILIGHT_DEG[0] && zenithDeg < TWILIGHT_DEG[1]),
      ),
  };
}

function checkNames(
  key: string,
  names: readonly string[],
  firstOwn: number,
  workspace: Workspace,
): void {
  const at = names.findIndex((name, i) => names.indexOf(name) < i);
  if (at >= 0)
    workspace.fail(
      [key, at - firstOwn, 'name'],
      `the name ${quote(names[at])} is already taken`,
      'Give each its own name.',
    );
}

function checkSize({ timeline, heightsKm, sites, links }: Plan, workspace: Workspace): void {
  const rows = sites.length * timeline.outputTimesS.length * heightsKm.length;
  if (rows > LIMITS.densityRows) {
    workspace.fail(
      ['time'],
      `sites × times × heights is ${rows}, and the limit is ${LIMITS.densityRows}`,
      'Use longer steps or fewer sites.',
    );
  }
  const columnTimes = links.reduce(
    (count, { columns }) => count + columns.length * timeline.timesS.length,
    sites.length * timeline.timesS.length,
  );
  if (columnTimes > LIMITS.columnTimes) {
    workspace.fail(
      ['time'],
      `columns × times is ${columnTimes}, and the limit is ${LIMITS.columnTimes}`,
      'Shorten the run, or split its links over several runs.',
    );
  }
}

export async function planRun(
  given: Scenario,
  workspace: Workspace,
  calibration = CALIBRATION,
): Promise<Plan> {
  const timeline = timelineOf(given, workspace);
  const [startS, endS] = [given.time.start, given.time.end].map(instantOf);
  given.profile_times.forEach((utc, i) => {
    if (instantOf(utc) < startS || instantOf(utc) > endS)
      workspace.fail(
        ['profile_times', i],
        `${utc} is outside the run`,
        'Choose a time from its start to its end.',
      );
  });
  if (endS - startS > SEASON_DAYS * SECONDS_PER_DAY)
    workspace.warn('The neutral atmosphere keeps the season of the first day throughout the run.');

  const { model, settings: sunSettings } = await planSun(given, calibration, workspace);
  const sun = createSun(model);
  const neutrals = await planNeutrals(given, startS, calibration, workspace);
  const ionosphere = await planIonosphere(given, workspace);
  const surroundings = surroundingsOf(given, sun, startS, endS, workspace);
  const links: Plan['links'][number][] = [];
  for (const [i, settings] of given.links.entries()) {
    const link = planLink(settings, i, surroundings, workspace);
    links.push({ ...link, recordings: await readRecordings(link, i, startS, endS, workspace) });
  }
  const ownSites = given.sites.map(({ name, lat, lon }, i) => ({
    name: name ?? `site-${i + 1}`,
    lat,
    lon,
  }));
  const sites = [
    ...links.map(({ name, columns, midpoint }) => ({
      name: `${name}-midpoint`,
      place: columns[midpoint].place,
    })),
    ...ownSites.map((site) => ({ name: site.name, place: placeOf(site) })),
  ];
  checkNames(
    'links',
    links.map(({ name }) => name),
    0,
    workspace,
  );
  checkNames(
    'sites',
    sites.map(({ name }) => name),
    links.length,
    workspace,
  );

  const { from_km, to_km, step_km } = given.heights;
  const plan = {
    scenario: scenarioSchema.parse({
      ...given,
      sun: sunSettings,
      links: links.map(({ settings }) => settings),
      sites: ownSites,
    }),
    timeline,
    heightsKm: range(from_km, to_km, step_km).map((km) => Number(km.toFixed(9))),
    sun,
    neutrals,
    ionosphere,
    links,
    sites,
  };
  checkSize(plan, workspace);
  return plan;
}
