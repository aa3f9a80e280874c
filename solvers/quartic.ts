// Splits a complex quartic into two quadratics.
import { ONE, complex, polar, type Complex } from './complex.js';

/** x⁴ + c[3] x³ + c[2] x² + c[1] x + c[0]. */
export type Quartic = readonly [Complex, Complex, Complex, Complex];
/** x² + c[1] x + c[0]. */
export type Quadratic = readonly [Complex, Complex];

/** By the Durand-Kerner iteration. A double root comes out to about 1e-7. */
export function quarticRoots(c: Quartic): Complex[] {
  const radius = Math.max(...c.map((each, power) => each.abs() ** (1 / (4 - power))));
  const roots = [0, 1, 2, 3].map((k) => polar(radius, 0.4 + (k * Math.PI) / 2));
  for (let iteration = 0, moving = true; moving && iteration < 200; iteration++) {
    moving = false;
    for (let k = 0; k < 4; k++) {
      const x = roots[k];
      const value = x.plus(c[3]).times(x).plus(c[2]).times(x).plus(c[1]).times(x).plus(c[0]);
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
