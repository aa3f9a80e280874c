import geographiclib from 'geographiclib-geodesic';

export interface Place {
  readonly latDeg: number;
  /** East is positive. */
  readonly lonDeg: number;
}

export interface PathPoint extends Place {
  /** The direction of travel, clockwise from true north. */
  readonly bearingDeg: number;
}

export interface Path {
  readonly lengthKm: number;
  pointAt(distanceKm: number): PathPoint;
}

/** The shortest way between two places on the WGS84 ellipsoid. */
export function pathBetween(from: Place, to: Place): Path {
  const earth = geographiclib.Geodesic.WGS84;
  const { s12 = NaN, azi1 = NaN } = earth.Inverse(from.latDeg, from.lonDeg, to.latDeg, to.lonDeg);
  return {
    lengthKm: s12 / 1000,
    pointAt(distanceKm) {
      const point = earth.Direct(from.latDeg, from.lonDeg, azi1, distanceKm * 1000);
      const { lat2 = NaN, lon2 = NaN, azi2 = NaN } = point;
      return { latDeg: lat2, lonDeg: lon2, bearingDeg: (azi2 + 360) % 360 };
    },
  };
}
