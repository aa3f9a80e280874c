// Waves in the air between the ground and the plasma, where n² = 1 + α z.
import { airyLogDerivative } from '../solvers/airy.js';
import {
  ONE,
  complex,
  complexAt,
  packComplex,
  polar,
  type Complex,
  type Matrix2,
  type Vector2,
} from '../solvers/complex.js';
import { Region, kernel } from './kernel.js';
import type { PerPolarisation } from './minors.js';
import type { Wave } from './wave.js';

const field = new Region(8);

/** Carries the TM and TE pairs that are packed in `field` from one height to another. */
function carry(wave: Wave, S: Complex, fromKm: number, toKm: number): PerPolarisation<Vector2> {
  kernel.carryThroughAir(field.at, S.re, S.im, wave.verticalKPerKm, wave.alphaPerKm, fromKm, toKm);
  const { reals } = field;
  return [
    [complexAt(reals, 0), complexAt(reals, 1)],
    [complexAt(reals, 2), complexAt(reals, 3)],
  ];
}

/** Height gain: the same TM and TE solutions, so high above the ground. */
export function raised(
  wave: Wave,
  S: Complex,
  pairs: PerPolarisation<Vector2>,
  heightKm: number,
): PerPolarisation<Vector2> {
  if (heightKm === 0) return pairs;
  field.reals.set(packComplex([...pairs[0], ...pairs[1]]));
  return carry(wave, S, 0, heightKm);
}

const UNIT_FIELDS = [
  Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0),
  Float64Array.of(0, 0, 1, 0, 0, 0, 1, 0),
];

/** The matrices that carry (Hy, Ex) and (Ey, −Hx) from one height to another. */
export function throughAir(
  wave: Wave,
  S: Complex,
  fromKm: number,
  toKm: number,
): PerPolarisation<Matrix2> {
  const [left, right] = UNIT_FIELDS.map((unit) => {
    field.reals.set(unit);
    return carry(wave, S, fromKm, toKm);
  });
  const matrix = (p: number): Matrix2 => [
    [left[p][0], right[p][0]],
    [left[p][1], right[p][1]],
  ];
  return [matrix(0), matrix(1)];
}

/**
 * The wave that leaves the ground for good (+1), or arrives from above (−1), as its TM and TE
 * pairs at the ground. Over a flat Earth each pair would be (1, ±C), where C² = 1 − S².
 */
export function travellingWaves(
  wave: Wave,
  cosSquared: Complex,
  direction: 1 | -1,
): PerPolarisation<Vector2> {
  const curvature = wave.alphaPerKm / wave.verticalKPerKm;
  const scale = Math.cbrt(curvature);
  const turn = polar(1, (direction * Math.PI) / 3);
  const te = airyLogDerivative(cosSquared.times(turn).scale(scale ** -2))
    .times(turn)
    .timesI(scale);
  return [
    [ONE, te.plus(complex(0, curvature / 2))],
    [ONE, te],
  ];
}
