// The world's coasts, from Natural Earth at 1:50 million (public domain).
import { geoBounds, geoContains } from 'd3-geo';
import type { Polygon } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import landText from 'world-atlas/land-50m.json?raw';
import type { Place } from './great-circle.js';

export type Surface = 'sea' | 'land' | 'ice';

interface Landmass {
  readonly polygon: Polygon;
  /** South-west and north-east corners, as [longitude, latitude]. */
  readonly bounds: [[number, number], [number, number]];
}

const INSIDE_GREENLAND: Place = { latDeg: 72, lonDeg: -40 };
const ANTARCTIC_LAT_DEG = -60;

let decoded: Landmass[] | undefined;

export function landmasses(): readonly Landmass[] {
  if (decoded) return decoded;
  const world = JSON.parse(landText) as Topology<{ land: GeometryCollection }>;
  decoded = feature(world, world.objects.land)
    .features.flatMap(({ geometry }) =>
      geometry.type === 'MultiPolygon' ? geometry.coordinates : [],
    )
    .map((coordinates) => {
      const polygon: Polygon = { type: 'Polygon', coordinates };
      return { polygon, bounds: geoBounds(polygon) };
    });
  return decoded;
}

function contains({ polygon, bounds }: Landmass, { latDeg, lonDeg }: Place): boolean {
  const [[west, south], [east, north]] = bounds;
  const inLongitude =
    west <= east ? lonDeg >= west && lonDeg <= east : lonDeg >= west || lonDeg <= east;
  return (
    inLongitude && latDeg >= south && latDeg <= north && geoContains(polygon, [lonDeg, latDeg])
  );
}

/** Greenland and Antarctica count as ice. */
export function surfaceAt(place: Place): Surface {
  const landmass = landmasses().find((each) => contains(each, place));
  if (!landmass) return 'sea';
  return place.latDeg < ANTARCTIC_LAT_DEG || contains(landmass, INSIDE_GREENLAND) ? 'ice' : 'land';
}
