// Electron densities against FIRI-2018, a model fitted to rocket soundings (Friedrich, Pock and
// Torkar 2018).
import { CM3_PER_M3 } from '../common/constants.js';
import { indexOfNearest, mean, range } from '../common/series.js';
import { SECONDS_PER_DAY, formatUtc } from '../common/time.js';
import type { Scenario } from '../index.js';
import { sunOver } from '../scenarios/forcing.js';
import { createSun } from '../sources/sun.js';
import { readJson, run } from './runs.js';

/** Here geomagnetic and geographic latitudes are about equal. */
const LON_DEG = 17;
const YEAR = 2021;
const STEP_S = 60;
const SCORED_KM = range(60, 90, 1);

export interface FiriProfile {
  readonly latitudeDeg: number;
  readonly dayOfYear: number;
  readonly zenithDeg: number;
  readonly f107: number;
  /** From 60 km, every km; null where the model is undefined. */
  readonly log10NePerM3: readonly (number | null)[];
}

export function firiProfiles(shared: string): FiriProfile[] {
  return (readJson(shared, 'reference', 'firi.json') as { profiles: FiriProfile[] }).profiles;
}

const CLOCKWORK_SUN = createSun({
  f107: 0,
  lymanAlphaFlux: 0,
  scatteredLymanAlphaFlux: 0,
  xrays: { backgroundWM2: 1e-9, flares: [] },
  eclipse: 'none',
  coronaFraction: 0,
});

/** When the Sun is nearest to a zenith angle, before and after noon. */
export function morningAndEveningS(latDeg: number, dayOfYear: number, zenithDeg: number): number[] {
  const midnightS = Date.UTC(YEAR, 0, dayOfYear) / 1000 - LON_DEG * 240;
  return [0, 0.5].map((from) => {
    const timesS = range(0, SECONDS_PER_DAY / 2, STEP_S).map(
      (s) => midnightS + from * SECONDS_PER_DAY + s,
    );
    const anglesDeg = sunOver({ latDeg, lonDeg: LON_DEG }, CLOCKWORK_SUN, timesS).map(
      (sun) => sun.zenithDeg,
    );
    return timesS[indexOfNearest(anglesDeg, zenithDeg)];
  });
}

/** log10(model / FIRI) from 60 to 90 km, for the mean of morning and evening; FIRI has no such difference. */
export async function logRatios(
  profile: FiriProfile,
  settings: Partial<Scenario>,
  shared: string,
): Promise<number[]> {
  const [morningS, eveningS] = morningAndEveningS(
    profile.latitudeDeg,
    profile.dayOfYear,
    profile.zenithDeg,
  );
  const step_s = Math.max(1, eveningS - morningS);
  const { sites } = await run(
    {
      ...settings,
      time: { start: formatUtc(morningS), end: formatUtc(morningS + step_s), step_s },
      heights: { from_km: SCORED_KM[0], to_km: SCORED_KM.at(-1) },
      sun: { ...settings.sun, f107: profile.f107, eclipse: 'none' },
      sites: [{ lat: profile.latitudeDeg, lon: LON_DEG }],
    },
    shared,
  );
  return SCORED_KM.flatMap((_, h) => {
    const measured = profile.log10NePerM3[h];
    return measured === null
      ? []
      : mean(sites[0].electrons_cm3.map((row) => Math.log10(row[h] * CM3_PER_M3))) - measured;
  });
}
