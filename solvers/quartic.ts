// Splits a complex quartic into two quadratics.
import { ONE, complex, polar, type Complex } from './complex.js';

/** x⁴ + c[3] x³ + c[2] x² + c[1] x + c[0]. */
export type Quartic = readonly [Complex, Complex, Complex, Complex];
/** x² + c[1] x + c[0]. */
export type Quadratic = readonly [Complex, Complex];

const NUDGES = [0, 1, 2, 3].map((k) => polar(1 + 0.003 * k, 0.002 * (k + 1)));

/** The roots of x⁴ + c[2] x² + c[0]; the first two have no negative imaginary part. */
export function biquadraticRoots([constant, , square]: Quartic): Complex[] {
  const split = square.squared().minus(constant.scale(4)).sqrt();
  const [a, b] = [square.plus(split), square.minus(split)].map((sum) =>
    sum.scale(0.5).sqrt().timesI(),
  );
  return [a, b, a.negated(), b.negated()];
}

/** By the Durand-Kerner iteration. A double root comes out to about 1e-7. */
export function quarticRoots(c: Quartic): Complex[] {
  // Start from the roots with the odd terms left out, nudged so that no two are equal.
  const roots = biquadraticRoots(c).map((root, k) => root.times(NUDGES[k]));
  for (let iteration = 0, moving = true; moving && iteration < 200; iteration++) {
    moving = false;
    for (let k = 0; k < 4; k++) {
      const x = roots[k];
      const value = c[0].plusProduct(x, c[1].plusProduct(x, c[2].plusProduct(x, x.plus(c[3]))));
      let others = ONE;
      for (let j = 0; j < 4; j++) if (j !== k) others = others.times(x.minus(roots[j]));
      const step = value.over(others);
      roots[k] = x.minus(step);
      moving ||= step.abs() > 1e-6 * x.abs();
    }
  }
  return roots;
}

export function quadraticWithRoots(a: Complex, b: Complex): Quadratic {
  return [a.times(b), a.plus(b).negated()];
}

/**
 * Refines a quadratic factor by Bairstow's method. Unlike the roots, the factor stays well
 * defined where its own two roots meet.
 */
export function refineFactor(c: Quartic, guess: Quadratic): Quadratic {
  let [v, u] = guess;
  for (let iteration = 0; iteration < 50; iteration++) {
    // The cofactor x² + p x + q leaves the remainder r1 x + r0.
    const p = c[3].minus(u);
    const q = c[2].minus(v).minus(u.times(p));
    const r1 = c[1].minus(u.times(q)).minus(v.times(p));
    const r0 = c[0].minus(v.times(q));
    // The step (du x + dv) times the cofactor equals the remainder, modulo the factor.
    const [a, b] = [p.minus(u), q.minus(v)];
    const diagonal = b.minus(a.times(u));
    const inverse = complex(1).over(diagonal.times(b).plus(a.squared().times(v)));
    const du = r1.times(b).minus(r0.times(a)).times(inverse);
    const dv = r0.times(diagonal).plus(r1.times(a).times(v)).times(inverse);
    [u, v] = [u.plus(du), v.plus(dv)];
    if (du.abs() ** 2 <= 1e-16 * (v.abs() + u.abs() ** 2) && dv.abs() <= 1e-8 * v.abs()) break;
  }
  return [v, u];
}
