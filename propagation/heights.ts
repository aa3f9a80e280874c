// Two simple measures of where the wave reflects.
import { EARTH_RADIUS_KM, RADIANS_PER_DEGREE } from '../common/constants.js';
import { median } from '../common/series.js';
import type { Wave } from './wave.js';

/** The lowest height at which the density reaches a level, or null if it never does. */
export function levelHeightKm(
  heightsKm: readonly number[],
  densities: ArrayLike<number>,
  level: number,
): number | null {
  const i = heightsKm.findIndex((_, k) => densities[k] >= level);
  if (i <= 0) return i === 0 ? heightsKm[0] : null;
  const fraction = Math.log(densities[i] / level) / Math.log(densities[i] / densities[i - 1]);
  return heightsKm[i] - fraction * (heightsKm[i] - heightsKm[i - 1]);
}

/**
 * Phase height: that of a sharp mirror, with a phase change of 180°, which would give the first
 * hop its phase. Whole turns are counted so that `firstHopDeg`, which is unwrapped in time, comes
 * nearest to `roughKm` on the whole.
 */
export function phaseHeightScale(
  wave: Wave,
  distanceKm: number,
  firstHopDeg: readonly number[],
  roughKm: readonly number[],
): (firstHopDeg: number) => number {
  const a = EARTH_RADIUS_KM;
  const [sin, cos] = [Math.sin(distanceKm / (2 * a)), Math.cos(distanceKm / (2 * a))];
  const wavelengthKm = (2 * Math.PI) / wave.kPerKm;
  const rayKm = (heightKm: number): number => 2 * Math.hypot(a * sin, a + heightKm - a * cos);
  const heightKm = (lengthKm: number): number =>
    Math.sqrt(Math.max(0, (lengthKm / 2) ** 2 - (a * sin) ** 2)) - a * (1 - cos);
  const lengthKm = (deg: number): number =>
    distanceKm + ((180 - deg) * RADIANS_PER_DEGREE) / wave.kPerKm;
  const turns = Math.round(
    median(firstHopDeg.map((deg, i) => (rayKm(roughKm[i]) - lengthKm(deg)) / wavelengthKm)),
  );
  return (deg) => heightKm(lengthKm(deg) + turns * wavelengthKm);
}
