// The map's sea, land and graticule.
import { geoDistance, geoGraticule } from 'd3-geo';
import type { Position } from 'geojson';
import { RADIANS_PER_DEGREE } from '../../common/constants.js';
import { landmasses, surfaceAt } from '../../geophysics/land.js';
import { markup, type Markup } from '../markup.js';
import { lonLat, pathData, type View } from './view.js';

const COAST_STEP_PX = 2.5;

export function graticuleStepDeg({ radiusDeg }: View): number {
  return radiusDeg < 15 ? 5 : radiusDeg < 50 ? 10 : 30;
}

/** The polygons that have some coast in sight. Projecting the rest would take most of a report's time. */
function landInSight({ centre, radiusDeg }: View): Position[][][] {
  const inSight = (point: Position): boolean =>
    Math.abs(point[1] - centre.latDeg) < radiusDeg &&
    geoDistance(lonLat(centre), [point[0], point[1]]) < radiusDeg * RADIANS_PER_DEGREE;
  return landmasses()
    .map(({ polygon }) => polygon.coordinates)
    .filter((coasts) => coasts.some((coast) => coast.some(inSight)));
}

export function earthLayer(view: View): Markup {
  const coordinates = landInSight(view);
  const inland = coordinates.length === 0 && surfaceAt(view.centre) !== 'sea';
  const stepDeg = graticuleStepDeg(view);
  return markup`<path class="${inland ? 'land' : 'sea'}" d="${pathData(view, { type: 'Sphere' })}"/>
<path class="land" d="${pathData(view, { type: 'MultiPolygon', coordinates }, COAST_STEP_PX)}"/>
<path class="graticule" d="${pathData(view, geoGraticule().step([stepDeg, stepDeg])())}"/>`;
}
