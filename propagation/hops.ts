// The sky wave as a series of hops (Johler 1967). Fields are relative to that over flat, perfect
// ground. Each hop is an integral over angles, so it holds near and beyond the horizon too:
// V = −i k d exp(i k d) ∫ g(S) J(k d S) S dS.
import { remembering } from '../common/remembering.js';
import { indexOfNearest, intervalOf, range } from '../common/series.js';
import type { GroundStretch } from '../geophysics/ground.js';
import { besselJ } from '../solvers/bessel.js';
import {
  ZERO,
  apply2,
  dot2,
  polar,
  product2,
  type Complex,
  type Matrix2,
} from '../solvers/complex.js';
import { azimuthalOrder, type Radio } from './antennas.js';
import { anglesFor, type Angle, type Angles, type GroundTerms } from './hop-angles.js';
import { reflectionBetween, type Minors } from './minors.js';
import type { Reflector } from './reflector.js';
import { sphericalFocusing } from './wave.js';

/** Hops up to this order see their own columns and ground; later ones see those of the midpoint. */
const SEPARATE_HOPS = 6;
const HOP_ORDERS = range(1, SEPARATE_HOPS, 1);
/** Below this |C_up + C_down| the wave barely tunnels to the ground, and its hops are rounding noise. */
const TUNNELLING_LIMIT = 1e-5;
/** Distances share their angles within this reach, then within twice as much, and so on. */
const SHARED_REACH_KM = 450;

export interface SkyWave {
  readonly total: Complex;
  readonly firstHop: Complex;
}

/** Where the hop of the given order meets the ionosphere. */
function reflectionPointsKm(order: number, distanceKm: number): number[] {
  return range(0.5, order, 1).map((half) => (half / order) * distanceKm);
}

/** Where columns are needed: at each reflection of the first two hops, and near those of later ones. */
export function hopColumnsKm(distanceKm: number): number[] {
  const columnsKm: number[] = [];
  for (const order of HOP_ORDERS) {
    const slackKm = order <= 2 ? 0 : 25 * order;
    const needed = reflectionPointsKm(order, distanceKm);
    columnsKm.push(
      ...needed.filter((km) => columnsKm.every((other) => Math.abs(km - other) > slackKm)),
    );
  }
  return columnsKm.sort((a, b) => a - b);
}

/** One hop: launched, reflected in turn by the sky and the ground, and received. */
function hop(
  skies: readonly Matrix2[],
  route: readonly number[],
  grounds: readonly (readonly GroundTerms[])[],
  angle: number,
): Complex {
  let waves = apply2(skies[route[0]], grounds[0][angle].launched);
  for (let i = 1; i < route.length; i++)
    waves = apply2(skies[route[i]], product2(grounds[i][angle].reflection, waves));
  return dot2(grounds[route.length][angle].arriving, waves);
}

/** The first `SEPARATE_HOPS` hops together, in a waveguide that is the same all along. */
function uniformHops(sky: Matrix2, ground: GroundTerms): Complex {
  let waves = ground.launched;
  let total = ZERO;
  for (let order = 1; order <= SEPARATE_HOPS; order++) {
    waves = apply2(sky, waves);
    total = total.plus(dot2(ground.arriving, waves));
    waves = product2(ground.reflection, waves);
  }
  return total;
}

/** Every hop together, at each angle, in a waveguide that is the same all along. */
function wholeSeries(
  angles: readonly Angle[],
  sky: readonly Minors[],
  ground: readonly GroundTerms[],
): Complex[] {
  return ground.map(({ standing, pairs, launched }, a) =>
    dot2(standing, apply2(reflectionBetween(sky[a], angles[a].up, pairs), launched)),
  );
}

/** What one distance needs that does not depend on the ionosphere. */
function pathOf(
  radio: Radio,
  stretches: readonly GroundStretch[],
  distanceKm: number,
  angles: Angles,
): {
  weights: Complex[];
  routes: number[][];
  middle: readonly GroundTerms[];
  /** For each hop order: the ground at the transmitter, at each bounce and at the receiver. */
  bounces: (readonly GroundTerms[])[][];
} {
  const kd = radio.wave.kPerKm * distanceKm;
  const order = azimuthalOrder(radio);
  const factor = polar(
    kd * sphericalFocusing(radio.wave, distanceKm),
    kd - (Math.PI / 2) * (1 + order),
  );
  const startsKm = [...stretches.map(({ startKm }) => startKm), Infinity];
  const groundAt = (fraction: number): readonly GroundTerms[] =>
    angles.over(stretches[intervalOf(startsKm, fraction * distanceKm - 1e-9)]);
  const columnsKm = hopColumnsKm(distanceKm);
  return {
    weights: angles.all.map(({ S, weight }) =>
      weight.times(besselJ(order, S.scale(kd))).times(factor),
    ),
    routes: HOP_ORDERS.map((hops) =>
      reflectionPointsKm(hops, distanceKm).map((km) => indexOfNearest(columnsKm, km)),
    ),
    middle: groundAt(0.5),
    bounces: HOP_ORDERS.map((hops) => range(0, hops, 1).map((i) => groundAt(i / hops))),
  };
}

/**
 * The whole series is summed in closed form for the midpoint's column, and its first hops are then
 * exchanged for those that meet their own columns and ground.
 */
function sumHops(
  { all }: Angles,
  { weights, routes, middle, bounces }: ReturnType<typeof pathOf>,
  columns: readonly (readonly Minors[])[],
): SkyWave {
  const [[midpoint]] = routes;
  const whole = wholeSeries(all, columns[midpoint], middle);
  let [total, firstHop] = [ZERO, ZERO];
  all.forEach(({ up, down }, a) => {
    let field = whole[a];
    if (up[1][1].minus(down[1][1]).abs() > TUNNELLING_LIMIT) {
      const skies = columns.map((minors) => reflectionBetween(minors[a], up, down));
      const hops = routes.map((route, i) => hop(skies, route, bounces[i], a));
      field = hops
        .reduce((sum, each) => sum.plus(each), field)
        .minus(uniformHops(skies[midpoint], middle[a]));
      firstHop = firstHop.plusProduct(hops[0], weights[a]);
    }
    total = total.plusProduct(field, weights[a]);
  });
  return { total, firstHop };
}

/** Prepares a path, and returns its sky wave for any ionosphere, given as one reflector for each of `hopColumnsKm`. */
export function skyWaveOver(
  radio: Radio,
  stretches: readonly GroundStretch[],
  distanceKm: number,
): (columns: readonly Reflector[]) => SkyWave {
  const angles = anglesFor(radio, distanceKm);
  const path = pathOf(radio, stretches, distanceKm, angles);
  return (columns) => sumHops(angles, path, columns.map(angles.under));
}

/** The same total for many distances under a few ionospheres, which share all that they can. */
export function skyWavesAlong(
  radio: Radio,
  stretches: readonly GroundStretch[],
): (distanceKm: number) => (columns: readonly Reflector[]) => Complex {
  const sharedWithin = remembering((reachKm: number) => {
    const angles = anglesFor(radio, reachKm);
    const under = remembering(angles.under);
    const whole = remembering((ground: readonly GroundTerms[]) =>
      remembering((column: Reflector) => wholeSeries(angles.all, under(column), ground)),
    );
    return { angles, under, whole };
  });
  return (distanceKm) => {
    const doublings = Math.max(0, Math.ceil(Math.log2(distanceKm / SHARED_REACH_KM)));
    const { angles, under, whole } = sharedWithin(SHARED_REACH_KM * 2 ** doublings);
    const path = pathOf(radio, stretches, distanceKm, angles);
    const isOneGround = path.bounces.flat().every((ground) => ground === path.middle);
    return (columns) =>
      isOneGround && columns.every((column) => column === columns[0])
        ? whole(path.middle)(columns[0]).reduce(
            (total, field, a) => total.plusProduct(field, path.weights[a]),
            ZERO,
          )
        : sumHops(angles, path, columns.map(under)).total;
  };
}
