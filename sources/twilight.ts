// The light that detaches electrons, and how it fades as the Sun sets.
import { EARTH_RADIUS_KM, RADIANS_PER_DEGREE } from '../common/constants.js';
import { discFractionBeyond } from '../geophysics/discs.js';

const SUN_RADIUS_RAD = 0.267 * RADIANS_PER_DEGREE;

/** The fraction of the Sun's disc that shows above an opaque shell: the ground, or the ozone layer. */
export function fractionAboveScreen(heightKm: number, cosZenith: number, screenKm: number): number {
  if (cosZenith > 2 * SUN_RADIUS_RAD) return 1;
  const horizonDip = Math.acos(
    Math.min(1, (EARTH_RADIUS_KM + screenKm) / (EARTH_RADIUS_KM + heightKm)),
  );
  return discFractionBeyond(-(Math.asin(cosZenith) + horizonDip) / SUN_RADIUS_RAD);
}
