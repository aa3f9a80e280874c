// The magnetic field and the wave with which a run's site is analysed.
import { EARTH_RADIUS_KM, RADIANS_PER_DEGREE } from '../../common/constants.js';
import type { Place } from '../../geophysics/great-circle.js';
import { geomagneticField, type GeomagneticField } from '../../geophysics/magnetic-field.js';
import { instantOf } from '../schema/parts.js';
import type { Scenario } from '../schema/scenario.js';
import type { Polarisation } from '../wave-results.js';

/** One height serves all times, so that their results can be compared. */
const HOP_HEIGHT_KM = 75;

export function fieldAbove(
  { magnetic_field: field, time }: Scenario,
  place: Place,
): GeomagneticField {
  return field === 'wmm'
    ? geomagneticField(instantOf(time.start))(place)
    : { tesla: field.b_tesla, dipDeg: field.dip_deg, declinationDeg: field.declination_deg };
}

/** The angle at which a path's first hop meets the ionosphere; at most that of a level ray. */
export function firstHopIncidenceDeg(lengthKm: number): number {
  const [ground, sky] = [EARTH_RADIUS_KM, EARTH_RADIUS_KM + HOP_HEIGHT_KM];
  const half = Math.min(lengthKm / (2 * ground), Math.acos(ground / sky));
  const angle = Math.atan2(ground * Math.sin(half), sky - ground * Math.cos(half));
  return Number((angle / RADIANS_PER_DEGREE).toFixed(1));
}

/** A horizontal dipole sends mainly TE waves along a path that it lies across. */
export function launchedPolarisation(
  antenna: 'vertical' | { horizontal_bearing_deg: number },
  pathBearingDeg: number,
): Polarisation {
  if (antenna === 'vertical') return 'tm';
  const across = Math.sin((pathBearingDeg - antenna.horizontal_bearing_deg) * RADIANS_PER_DEGREE);
  return Math.abs(across) > Math.SQRT1_2 ? 'te' : 'tm';
}
