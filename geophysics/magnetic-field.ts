import geomagnetism from 'geomagnetism';
import { RADIANS_PER_DEGREE } from '../common/constants.js';
import { clamp } from '../common/series.js';
import type { Place } from './great-circle.js';

export interface GeomagneticField {
  readonly tesla: number;
  /** Positive where the field points down. */
  readonly dipDeg: number;
  /** Of magnetic north, clockwise from true north. */
  readonly declinationDeg: number;
}

const FIELD_HEIGHT_KM = 80;
/** The span of the World Magnetic Models in the `geomagnetism` package. */
const FIRST_EPOCH_S = Date.UTC(2015, 0, 1) / 1000;
const LAST_EPOCH_S = Date.UTC(2029, 10, 1) / 1000;
/** The north pole of the centred dipole in 2020. */
const DIPOLE_POLE: Place = { latDeg: 80.65, lonDeg: -72.68 };

/** The time itself if the field model covers it, and otherwise the nearest that it covers. */
export function magneticEpochS(timeS: number): number {
  return clamp(timeS, FIRST_EPOCH_S, LAST_EPOCH_S);
}

/** The World Magnetic Model's field in the D region, at the epoch nearest to a time. */
export function geomagneticField(timeS: number): (place: Place) => GeomagneticField {
  const world = geomagnetism.model(new Date(magneticEpochS(timeS) * 1000));
  return ({ latDeg, lonDeg }) => {
    const { f, incl, decl } = world.point([
      clamp(latDeg, -89.999, 89.999),
      lonDeg,
      FIELD_HEIGHT_KM,
    ]);
    return { tesla: f * 1e-9, dipDeg: incl, declinationDeg: decl };
  };
}

export function geomagneticLatitudeDeg({ latDeg, lonDeg }: Place): number {
  const [lat, poleLat, lon] = [latDeg, DIPOLE_POLE.latDeg, lonDeg - DIPOLE_POLE.lonDeg].map(
    (degrees) => degrees * RADIANS_PER_DEGREE,
  );
  const sine =
    Math.sin(lat) * Math.sin(poleLat) + Math.cos(lat) * Math.cos(poleLat) * Math.cos(lon);
  return Math.asin(clamp(sine, -1, 1)) / RADIANS_PER_DEGREE;
}
