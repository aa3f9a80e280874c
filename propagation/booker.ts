// The waves in a uniform plasma, from Booker's quartic.
import { ONE, ZERO, complex, sumOfProducts, type Complex } from '../solvers/complex.js';
import {
  biquadraticRoots,
  quadraticWithRoots,
  quarticRoots,
  refineFactor,
  type Quadratic,
  type Quartic,
} from '../solvers/quartic.js';
import type { Level } from './magnetoionic.js';
import type { Minors } from './minors.js';

/** The largest stride in Im S over which the waves are followed away from a real angle. */
const CONTINUATION_STEP = 0.05;

/** Maxwell's equations for e = (Hy, Ex, Ey, −Hx) are de/dz = −ik T e (Clemmow and Heading 1954). */
export function systemMatrix(level: Level, S: Complex): Complex[][] {
  const [minusS, S2] = [S.negated(), S.squared()];
  return [
    [minusS.times(level.xz), level.xx, level.xy, ZERO],
    [ONE.minus(S2.times(level.inverseZz)), minusS.times(level.zx), minusS.times(level.zy), ZERO],
    [ZERO, ZERO, ZERO, ONE],
    [minusS.times(level.yz), level.yx, level.yy.minus(S2), ZERO],
  ];
}

/** det(q I − T), for waves that vary as exp(−i k q z). */
function bookerQuartic([[a, b, c], [d, e, f], , [g, h, w]]: Complex[][]): Quartic {
  const trace = a.plus(e);
  const block = a.times(e).minus(b.times(d));
  const coupling = c.times(g).plus(f.times(h));
  const loop = g.times(b.times(f).minus(c.times(e))).plus(h.times(c.times(d).minus(a.times(f))));
  return [
    block.times(w).plus(loop).negated(),
    trace.times(w).minus(coupling),
    block.minus(w),
    trace.negated(),
  ];
}

/** The factor of the quartic whose roots are the two waves that come down. */
function downgoingFactor(level: Level, S: Complex): Quadratic {
  // Only at a real angle does the sign of Im q tell which way a wave goes.
  const quarticAt = (im: number): Quartic => bookerQuartic(systemMatrix(level, complex(S.re, im)));
  const atRealAngle = quarticAt(0);
  const isEven = atRealAngle[1].abs() + atRealAngle[3].abs() === 0;
  const roots = (isEven ? biquadraticRoots : quarticRoots)(atRealAngle).sort((a, b) => b.im - a.im);
  let factor = refineFactor(atRealAngle, quadraticWithRoots(roots[0], roots[1]));
  const strides = Math.ceil(Math.abs(S.im) / CONTINUATION_STEP);
  for (let i = 1; i <= strides; i++) factor = refineFactor(quarticAt((S.im * i) / strides), factor);
  return factor;
}

/** Two fields that span the upgoing waves: T's downgoing factor removes the rest from Ex and Ey. */
function upgoingFields(level: Level, S: Complex): Complex[][] {
  const T = systemMatrix(level, S);
  const [constant, linear] = downgoingFactor(level, S);
  return [1, 2].map((column) =>
    T.map((row, i) => {
      const square = row.reduce((total, entry, j) => total.plusProduct(entry, T[j][column]), ZERO);
      return square.plusProduct(linear, row[column]).plus(i === column ? constant : ZERO);
    }),
  );
}

/** The minors of the upgoing waves. That of Ex and Ey cannot vanish in a lossy plasma, and is 1. */
export function upgoingMinors(level: Level, S: Complex): Minors {
  const [a, b] = upgoingFields(level, S);
  const raw = (i: number, j: number): Complex => sumOfProducts(a[i], b[j], a[j], b[i], -1);
  const norm = raw(1, 2);
  const minor = (i: number, j: number): Complex => raw(i, j).over(norm);
  return {
    m01: minor(0, 1),
    mixed: [
      [minor(0, 2), minor(0, 3)],
      [ONE, minor(1, 3)],
    ],
    m23: minor(2, 3),
  };
}
