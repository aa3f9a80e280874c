// The angles over which the hops are integrated, and what the ground and the sky do at each.
import { remembering } from '../common/remembering.js';
import type { Ground } from '../geophysics/ground.js';
import {
  ONE,
  ZERO,
  complex,
  product2,
  type Complex,
  type Matrix2,
  type Vector2,
} from '../solvers/complex.js';
import { contourThrough } from '../solvers/quadrature.js';
import {
  groundPairs,
  receiverCoupling,
  transmitterCoupling,
  type Pairs,
  type Radio,
} from './antennas.js';
import { throughAir, travellingWaves } from './free-space.js';
import type { Layers } from './layers.js';
import { carryMinors, unpackMinors, type Minors, type PerPolarisation } from './minors.js';
import { reflectorOf, type Reflector } from './reflector.js';
import type { Wave } from './wave.js';

const SERIES_TOLERANCE = 5e-4;

/** One angle's coupling to one kind of ground. */
export interface GroundTerms {
  readonly pairs: Pairs;
  readonly reflection: Vector2;
  /** The upgoing waves from a transmitter on this ground. */
  readonly launched: Vector2;
  /** What a receiver on this ground gets from a wave that stands on it, and from one coming down. */
  readonly standing: Vector2;
  readonly arriving: Vector2;
}

export interface Angle {
  readonly S: Complex;
  /** S dS. */
  readonly weight: Complex;
  readonly up: Pairs;
  readonly down: Pairs;
}

/** Each list has one entry for each angle. */
export interface Angles {
  readonly all: readonly Angle[];
  readonly over: (ground: Ground) => readonly GroundTerms[];
  /** The fields that a column allows at the ground. */
  readonly under: (column: Reflector) => readonly Minors[];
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

/**
 * For distances up to `reachKm`. The contour runs just above the real axis, clear of the
 * waveguide's poles below it.
 */
export function anglesFor(radio: Radio, reachKm: number): Angles {
  const { wave } = radio;
  const lift = Math.min(0.02, 2 / (wave.kPerKm * Math.max(reachKm, 300)));
  const corners = [ZERO, complex(lift, lift), complex(highestSine(wave), lift)];
  const all = contourThrough(corners, Math.PI * lift).map(({ at: S, weight }) => {
    const cosSquared = ONE.minus(S.squared());
    return {
      S,
      weight: weight.times(S),
      up: travellingWaves(wave, cosSquared, 1),
      down: travellingWaves(wave, cosSquared, -1),
    };
  });
  const descentsFrom = remembering((heightKm: number): PerPolarisation<Matrix2>[] =>
    all.map(({ S }) => throughAir(wave, S, heightKm, 0)),
  );
  return {
    all,
    over: remembering((ground: Ground) =>
      all.map(({ S, up, down }) => groundTerms(radio, ground, S, up, down)),
    ),
    under(column) {
      const descents = descentsFrom(column.referenceKm);
      return all.map(({ S }, a) => carryMinors(unpackMinors(column.minorsAt(S)), descents[a]));
    },
  };
}
