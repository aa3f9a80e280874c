// A site's results, from its solved columns.
import type { MechanismDefinition } from '../../chemistry/schema.js';
import { sum, wrap } from '../../common/series.js';
import { formatUtc } from '../../common/time.js';
import { conditionsAbove } from '../air.js';
import { mainEvent, sunOver } from '../forcing.js';
import type { Plan, SitePlan } from '../plan/plan.js';
import {
  SOURCE_NAMES,
  rounded,
  type Grid,
  type SiteIonosphere,
  type SiteProfile,
  type SiteResults,
  type SourceName,
} from '../results.js';
import type { ColumnResult } from '../tasks/column.js';
import { findingsOf } from './changes.js';
import { profileTimes } from './profile-times.js';

/** Σ weight × density over the species, at every output time and height. */
function gridOf(
  { densities, species }: ColumnResult,
  weight: (charge: number, isElectron: boolean) => number,
): Grid {
  const weights = species.map(({ charge }, s) => weight(charge, s === 0));
  return Array.from(densities[0][0], (_, t) =>
    densities.map((level) => rounded(sum(level.map((series, s) => weights[s] * series[t])))),
  );
}

function ionosphereOf(column: ColumnResult): SiteIonosphere {
  const wait = [...column.wait.values()];
  return {
    electrons_cm3: gridOf(column, (_, isElectron) => Number(isElectron)),
    h_prime_km: wait.map(({ hPrimeKm }) => rounded(hPrimeKm)),
    beta_per_km: wait.map(({ betaPerKm }) => rounded(betaPerKm)),
  };
}

function profilesOf(
  plan: Plan,
  { place }: SitePlan,
  column: ColumnResult,
  mechanism: MechanismDefinition | null,
  times: number[],
): SiteProfile[] {
  const levels = mechanism && plan.heightsKm.map(conditionsAbove(place, plan.neutrals, plan.sun));
  return times.map((t) => {
    const timeS = plan.timeline.outputTimesS[t];
    const sources = levels?.map((conditions) => conditions(timeS).production);
    const bySource =
      sources && SOURCE_NAMES.map((name) => [name, sources.map((level) => rounded(level[name]))]);
    return {
      time_utc: formatUtc(timeS),
      species: column.species.map(({ name, charge }, s) => ({
        name,
        charge,
        description: mechanism?.species[name].description ?? (s === 0 ? 'electrons' : name),
        density_cm3: column.densities.map((level) => rounded(level[s][t])),
      })),
      production: bySource ? (Object.fromEntries(bySource) as Record<SourceName, number[]>) : null,
    };
  });
}

export function siteResults(
  plan: Plan,
  site: SitePlan,
  column: ColumnResult,
  quiet: ColumnResult | undefined,
  mechanism: MechanismDefinition | null,
): SiteResults {
  const { timesS, outputTimesS } = plan.timeline;
  const suns = sunOver(site.place, plan.sun, outputTimesS);
  const event = mainEvent([site.place], plan.sun, timesS);
  const ionosphere = ionosphereOf(column);
  const undisturbed = quiet ? ionosphereOf(quiet) : null;
  return {
    name: site.name,
    lat: rounded(site.place.latDeg),
    lon: rounded(wrap(site.place.lonDeg)),
    zenith_deg: suns.map(({ zenithDeg }) => rounded(zenithDeg)),
    obscuration: suns.map(({ obscuration }) => rounded(obscuration)),
    ...ionosphere,
    negative_ions_cm3: gridOf(column, (charge, isElectron) =>
      isElectron ? 0 : Math.max(0, -charge),
    ),
    // A prescribed ionosphere has as many positive ions as electrons.
    positive_ions_cm3: mechanism
      ? gridOf(column, (charge) => Math.max(0, charge))
      : ionosphere.electrons_cm3,
    undisturbed,
    findings: findingsOf(['h_prime_km'], ionosphere, undisturbed, outputTimesS, event),
    profiles: profilesOf(plan, site, column, mechanism, profileTimes(plan, event, site.place)),
  };
}
