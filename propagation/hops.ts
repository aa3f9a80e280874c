// The sky wave as a series of hops (Johler 1967). Fields are relative to that over flat, perfect
// ground. Each hop is an integral over angles, so it holds near and beyond the horizon too:
// V = −i k d exp(i k d) ∫ g(S) J(k d S) S dS.
import { remembering } from '../common/remembering.js';
import { indexOfNearest, intervalOf, range } from '../common/series.js';
import type { Ground, GroundStretch } from '../geophysics/ground.js';
import { besselJ } from '../solvers/bessel.js';
import {
  ONE,
  ZERO,
  apply2,
  complex,
  dot2,
  polar,
  product2,
  type Complex,
  type Matrix2,
  type Vector2,
} from '../solvers/complex.js';
import { contourThrough } from '../solvers/quadrature.js';
import {
  azimuthalOrder,
  groundPairs,
  receiverCoupling,
  transmitterCoupling,
  type Pairs,
  type Radio,
} from './antennas.js';
import { throughAir, travellingWaves } from './free-space.js';
import type { Layers } from './layers.js';
import { carryMinors, reflectionBetween, unpackMinors, type PerPolarisation } from './minors.js';
import { reflectorOf, type Reflector } from './reflector.js';
import { sphericalFocusing, type Wave } from './wave.js';

/** Hops up to this order see their own columns and ground; later ones see those of the midpoint. */
const SEPARATE_HOPS = 6;
const HOP_ORDERS = range(1, SEPARATE_HOPS, 1);
/** Below this |C_up + C_down| the wave barely tunnels to the ground, and its hops are rounding noise. */
const TUNNELLING_LIMIT = 1e-5;
const SERIES_TOLERANCE = 5e-4;

/** One angle's coupling to one kind of ground. */
interface GroundTerms {
  readonly pairs: Pairs;
  readonly reflection: Vector2;
  /** The upgoing waves from a transmitter on this ground. */
  readonly launched: Vector2;
  /** What a receiver on this ground gets from a wave that stands on it, and from one coming down. */
  readonly standing: Vector2;
  readonly arriving: Vector2;
}

/** All that depends on the angle but not on the ionosphere. */
interface Angle {
  readonly S: Complex;
  readonly weight: Complex;
  readonly up: Pairs;
  readonly down: Pairs;
  readonly middle: GroundTerms;
  /** For each hop order: the ground at the transmitter, at each bounce and at the receiver. */
  readonly grounds: readonly (readonly GroundTerms[])[];
  /** From a reference height down to the ground. */
  readonly descentFrom: (heightKm: number) => PerPolarisation<Matrix2>;
}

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

/** Beyond this sine a wave dies away before it has reached the ionosphere and come back. */
function highestSine({ alphaPerKm, kPerKm }: Wave): number {
  return Math.sqrt(1 + 90 * alphaPerKm + (5 / (55 * kPerKm)) ** 2);
}

export function hopReflector(layers: Layers): Reflector {
  return reflectorOf(
    layers,
    { low: ZERO, high: complex(highestSine(layers.wave)) },
    SERIES_TOLERANCE,
  );
}

function groundTerms(
  radio: Radio,
  ground: Ground,
  S: Complex,
  up: Pairs,
  down: Pairs,
): GroundTerms {
  const pairs = groundPairs(radio.wave, ground, S);
  const perPolarisation = (term: (p: 0 | 1) => Complex): Vector2 => [term(0), term(1)];
  const mismatch = perPolarisation((p) => ONE.over(up[p][1].minus(pairs[p][1])));
  const standing = receiverCoupling(radio, S, pairs);
  return {
    pairs,
    reflection: perPolarisation((p) => pairs[p][1].minus(down[p][1]).times(mismatch[p])),
    launched: product2(transmitterCoupling(radio, S, pairs), mismatch),
    standing,
    arriving: perPolarisation((p) =>
      up[p][1].minus(down[p][1]).times(mismatch[p]).times(standing[p]),
    ),
  };
}

/** The contour runs just above the real axis, clear of the waveguide's poles below it. */
function anglesFor(radio: Radio, stretches: readonly GroundStretch[], distanceKm: number): Angle[] {
  const { wave } = radio;
  const kd = wave.kPerKm * distanceKm;
  const lift = Math.min(0.02, 2 / (wave.kPerKm * Math.max(distanceKm, 300)));
  const corners = [ZERO, complex(lift, lift), complex(highestSine(wave), lift)];
  const order = azimuthalOrder(radio);
  const factor = polar(kd * sphericalFocusing(wave, distanceKm), kd - (Math.PI / 2) * (1 + order));
  const startsKm = [...stretches.map(({ startKm }) => startKm), Infinity];
  const stretchAt = (fraction: number): number =>
    intervalOf(startsKm, fraction * distanceKm - 1e-9);
  const bounces = HOP_ORDERS.map((hops) => range(0, hops, 1).map((i) => stretchAt(i / hops)));

  return contourThrough(corners, Math.PI * lift).map(({ at: S, weight }) => {
    const cosSquared = ONE.minus(S.squared());
    const [up, down] = [
      travellingWaves(wave, cosSquared, 1),
      travellingWaves(wave, cosSquared, -1),
    ];
    const termsOf = remembering((i: number) => groundTerms(radio, stretches[i], S, up, down));
    return {
      S,
      weight: weight
        .times(S)
        .times(besselJ(order, S.scale(kd)))
        .times(factor),
      up,
      down,
      middle: termsOf(stretchAt(0.5)),
      grounds: bounces.map((stretchIndices) => stretchIndices.map(termsOf)),
      descentFrom: remembering((heightKm: number) => throughAir(wave, S, heightKm, 0)),
    };
  });
}

/** One hop: launched, reflected in turn by the sky and the ground, and received. */
function hop(
  skies: readonly Matrix2[],
  route: readonly number[],
  grounds: readonly GroundTerms[],
): Complex {
  let waves = apply2(skies[route[0]], grounds[0].launched);
  for (let i = 1; i < route.length; i++)
    waves = apply2(skies[route[i]], product2(grounds[i].reflection, waves));
  return dot2(grounds[route.length].arriving, waves);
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

/**
 * Prepares a path, and returns its sky wave for any ionosphere, given as one reflector for each
 * of `hopColumnsKm`. The whole series is summed in closed form for the midpoint's column, and
 * its first hops are then exchanged for those that meet their own columns.
 */
export function skyWaveOver(
  radio: Radio,
  stretches: readonly GroundStretch[],
  distanceKm: number,
): (columns: readonly Reflector[]) => SkyWave {
  const angles = anglesFor(radio, stretches, distanceKm);
  const columnsKm = hopColumnsKm(distanceKm);
  const nearestColumn = (km: number): number => indexOfNearest(columnsKm, km);
  const routes = HOP_ORDERS.map((order) =>
    reflectionPointsKm(order, distanceKm).map(nearestColumn),
  );
  const [[midpoint]] = routes;

  return (columns) => {
    let [total, firstHop] = [ZERO, ZERO];
    for (const { S, up, down, middle, grounds, weight, descentFrom } of angles) {
      const minors = columns.map((column) =>
        carryMinors(unpackMinors(column.minorsAt(S)), descentFrom(column.referenceKm)),
      );
      let field = dot2(
        middle.standing,
        apply2(reflectionBetween(minors[midpoint], up, middle.pairs), middle.launched),
      );
      if (up[1][1].minus(down[1][1]).abs() > TUNNELLING_LIMIT) {
        const skies = minors.map((each) => reflectionBetween(each, up, down));
        const hops = routes.map((route, i) => hop(skies, route, grounds[i]));
        field = hops
          .reduce((sum, each) => sum.plus(each), field)
          .minus(uniformHops(skies[midpoint], middle));
        firstHop = firstHop.plus(hops[0].times(weight));
      }
      total = total.plus(field.times(weight));
    }
    return { total, firstHop };
  };
}
