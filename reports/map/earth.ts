// The map's sea, land and graticule.
import { geoGraticule } from 'd3-geo';
import type { MultiLineString, Position } from 'geojson';
import { RADIANS_PER_DEGREE } from '../../common/constants.js';
import { wrap } from '../../common/series.js';
import { landmasses, surfaceAt } from '../../geophysics/land.js';
import { markup, type Markup } from '../markup.js';
import { pathData, type View } from './view.js';

const COAST_STEP_PX = 2.5;
const GRID_LIMIT_DEG = 89.9;

export function graticuleStepDeg({ radiusDeg }: View): number {
  return radiusDeg < 15 ? 5 : radiusDeg < 50 ? 10 : 30;
}

/** How far the view extends from its centre, in latitude and in longitude. */
function reachOf({ centre, radiusDeg }: View): { latDeg: number; lonDeg: number } {
  if (Math.abs(centre.latDeg) + radiusDeg >= 90) return { latDeg: radiusDeg, lonDeg: 180 };
  const sine =
    Math.sin(radiusDeg * RADIANS_PER_DEGREE) / Math.cos(centre.latDeg * RADIANS_PER_DEGREE);
  return { latDeg: radiusDeg, lonDeg: Math.asin(sine) / RADIANS_PER_DEGREE };
}

function graticuleOf(view: View): MultiLineString {
  const { lonDeg, latDeg } = view.centre;
  const [reach, stepDeg] = [reachOf(view), graticuleStepDeg(view)];
  return geoGraticule()
    .extent([
      [lonDeg - reach.lonDeg, Math.max(-GRID_LIMIT_DEG, latDeg - reach.latDeg)],
      [lonDeg + reach.lonDeg, Math.min(GRID_LIMIT_DEG, latDeg + reach.latDeg)],
    ])
    .step([stepDeg, stepDeg])
    .precision(stepDeg / 5)();
}

/** The polygons that have some coast within reach. Projecting the rest would take most of a report's time. */
function landInSight(view: View): Position[][][] {
  const { lonDeg, latDeg } = view.centre;
  const reach = reachOf(view);
  const inSight = (point: Position): boolean =>
    Math.abs(point[1] - latDeg) < reach.latDeg && Math.abs(wrap(point[0] - lonDeg)) <= reach.lonDeg;
  return landmasses()
    .map(({ polygon }) => polygon.coordinates)
    .filter((coasts) => coasts.some((coast) => coast.some(inSight)));
}

export function earthLayer(view: View): Markup {
  const coordinates = landInSight(view);
  const inland = coordinates.length === 0 && surfaceAt(view.centre) !== 'sea';
  return markup`<path class="${inland ? 'land' : 'sea'}" d="${pathData(view, { type: 'Sphere' })}"/>
<path class="land" d="${pathData(view, { type: 'MultiPolygon', coordinates }, COAST_STEP_PX)}"/>
<path class="graticule" d="${pathData(view, graticuleOf(view))}"/>`;
}
