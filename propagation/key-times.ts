// Chooses the times at which a waveguide is solved; the signal is interpolated between them.
import { mean } from '../common/series.js';
import type { Accuracy } from './accuracy.js';
import { firstHopCosine } from './heights.js';
import { GUIDE_HEIGHT_KM } from './modes.js';
import type { Wave } from './wave.js';

/** The ionosphere may stray from a straight line in time by this part of the phase step. */
const STRAY = 0.06;
/** On a short path a whole event spans few steps, so it may stray less, or a peak would be blurred. */
const SHORT_PATH = { lengthKm: 1000, share: 0.25 };
const LONGEST_INTERVAL_S = 1200;

/** About how many radians the second mode, or the first hop, turns when the whole ionosphere rises by 1 km. */
function radiansPerKm({ kPerKm, alphaPerKm }: Wave, distanceKm: number): number {
  const cosine = (1.5 * Math.PI) / (kPerKm * GUIDE_HEIGHT_KM);
  const byMode = distanceKm * (cosine ** 2 / GUIDE_HEIGHT_KM + alphaPerKm / 2);
  return kPerKm * Math.max(byMode, 2 * firstHopCosine(distanceKm, GUIDE_HEIGHT_KM));
}

/**
 * The indices of the key times, the first and last among them. `markersKm` holds, for each of the
 * evenly spaced times, the `markerHeightsKm` of every column in turn.
 */
export function keyTimes(
  wave: Wave,
  distanceKm: number,
  accuracy: Accuracy,
  timesS: readonly number[],
  markersKm: readonly (readonly number[])[],
): number[] {
  const stepKm = Math.min(
    accuracy.segmentRiseKm,
    accuracy.phaseStepRad / radiansPerKm(wave, distanceKm),
  );
  const mostStrayKm = STRAY * (distanceKm < SHORT_PATH.lengthKm ? SHORT_PATH.share : 1) * stepKm;
  const strayKm = (at: number, from: number, to: number): number => {
    const fraction = (at - from) / (to - from);
    return mean(
      markersKm[at].map((km, c) =>
        Math.abs(km - (1 - fraction) * markersKm[from][c] - fraction * markersKm[to][c]),
      ),
    );
  };
  const isSmooth = (from: number, to: number): boolean => {
    if (timesS[to] - timesS[from] > LONGEST_INTERVAL_S) return false;
    if (mean(markersKm[to].map((km, c) => Math.abs(km - markersKm[from][c]))) > stepKm)
      return false;
    for (let at = from + 1; at < to; at++) if (strayKm(at, from, to) > mostStrayKm) return false;
    return true;
  };
  const after = (from: number, to: number): number[] => {
    if (to - from === 1 || isSmooth(from, to)) return [to];
    const middle = (from + to) >> 1;
    return after(from, middle).concat(after(middle, to));
  };
  return [0].concat(after(0, timesS.length - 1));
}
