// Waves in the air between the ground and the plasma, where n² = 1 + α z.
//
// Ey and Hy/n both obey u″ + k² (n² − S²) u = 0, which is Airy's equation.
import { airyLogDerivative } from '../solvers/airy.js';
import {
  ONE,
  complex,
  polar,
  type Complex,
  type Matrix2,
  type Vector2,
} from '../solvers/complex.js';
import type { PerPolarisation } from './minors.js';
import type { Wave } from './wave.js';

/** The most radians or nepers in one Taylor step. */
const STEP_PHASE = 4;

/** Advances (u, du/dx) over `span` in x, where u″ = −(q² + slope x) u. */
function advance([u, du]: Vector2, qSquared: Complex, slope: number, span: number): Vector2 {
  const reach = Math.sqrt(qSquared.abs() + Math.abs(slope * span)) * Math.abs(span);
  const steps = Math.ceil(reach / STEP_PHASE + 1e-9);
  const h = span / steps;
  const terms = 16 + (5 * reach) / steps;
  const cubic = slope * h ** 3;
  const qIm = qSquared.im * h * h;
  let valueRe = u.re, valueIm = u.im, slopeRe = du.re * h, slopeIm = du.im * h; // prettier-ignore
  for (let step = 0; step < steps; step++) {
    const qRe = qSquared.re * h * h + cubic * step;
    // The last three Taylor terms, oldest first.
    let aRe = 0, aIm = 0, bRe = valueRe, bIm = valueIm, cRe = slopeRe, cIm = slopeIm; // prettier-ignore
    valueRe += cRe;
    valueIm += cIm;
    for (let n = 2; n < terms; n++) {
      const factor = -1 / (n * (n - 1));
      const re = factor * (qRe * bRe - qIm * bIm + cubic * aRe);
      const im = factor * (qRe * bIm + qIm * bRe + cubic * aIm);
      valueRe += re;
      valueIm += im;
      slopeRe += n * re;
      slopeIm += n * im;
      aRe = bRe;
      aIm = bIm;
      bRe = cRe;
      bIm = cIm;
      cRe = re;
      cIm = im;
    }
  }
  return [complex(valueRe, valueIm), complex(slopeRe / h, slopeIm / h)];
}

const IDENTITY: Matrix2 = [
  [ONE, complex(0)],
  [complex(0), ONE],
];

/** The matrices that carry (Hy, Ex) and (Ey, −Hx) from one height to another. */
export function throughAir(
  wave: Wave,
  S: Complex,
  fromKm: number,
  toKm: number,
): PerPolarisation<Matrix2> {
  if (fromKm === toKm) return [IDENTITY, IDENTITY];
  const { verticalKPerKm: k, alphaPerKm: alpha } = wave;
  const qSquared = S.squared()
    .negated()
    .shift(1 + alpha * fromKm);
  const [[a, c], [b, d]] = IDENTITY.map((start) =>
    advance(start, qSquared, alpha / k, k * (toKm - fromKm)),
  );
  // With x = k z: −Hx = i du/dx for TE; Hy = n u and Ex = (i/n)(du/dx + tilt u) for TM.
  const [nFrom, nTo] = [Math.sqrt(1 + alpha * fromKm), Math.sqrt(1 + alpha * toKm)];
  const [tiltFrom, tiltTo] = [alpha / (2 * k * nFrom ** 2), alpha / (2 * k * nTo ** 2)];
  const [value, slope] = [a.minus(b.scale(tiltFrom)), c.minus(d.scale(tiltFrom))];
  return [
    [
      [value.scale(nTo / nFrom), b.timesI(-nTo * nFrom)],
      [
        slope.plus(value.scale(tiltTo)).timesI(1 / (nTo * nFrom)),
        d.plus(b.scale(tiltTo)).scale(nFrom / nTo),
      ],
    ],
    [
      [a, b.timesI(-1)],
      [c.timesI(), d],
    ],
  ];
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
