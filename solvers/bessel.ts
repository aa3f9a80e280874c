// Bessel functions of order 0 and 1 for Re z >= 0 (Abramowitz and Stegun 9.1.10 and 9.2.8).
import { ONE, complex, type Complex } from './complex.js';

/** Here the power series and the asymptotic series are both good to about 1e-11. */
const SERIES_RADIUS = 12;

/** Σ a_n (i/z)^n of Hankel's expansion, cut at its least term. */
function hankelSum(order: number, iOverZ: Complex): Complex {
  const lastTerm = Math.max(1, 2 / iOverZ.abs());
  let [term, total] = [ONE, ONE];
  for (let n = 1; n <= lastTerm && term.abs() > 1e-14; n++) {
    term = term.times(iOverZ).scale((4 * order ** 2 - (2 * n - 1) ** 2) / (8 * n));
    total = total.plus(term);
  }
  return total;
}

/** The Hankel function of the first (+1) or second (−1) kind without its exp(±iz), for large z. */
function hankelEnvelope(kind: 1 | -1, order: 0 | 1, z: Complex): Complex {
  const amplitude = complex(2 / Math.PI)
    .over(z)
    .sqrt();
  const phase = complex(0, -kind * (Math.PI / 2) * (order + 0.5)).exp();
  return amplitude.times(phase).times(hankelSum(order, complex(0, kind).over(z)));
}

export function besselJ(order: 0 | 1, z: Complex): Complex {
  if (z.abs() >= SERIES_RADIUS) {
    const first = hankelEnvelope(1, order, z).times(z.timesI().exp());
    const second = hankelEnvelope(-1, order, z).times(z.timesI(-1).exp());
    return first.plus(second).scale(0.5);
  }
  const step = z.squared().scale(-0.25);
  let term = order === 0 ? ONE : z.scale(0.5);
  let total = term;
  for (let n = 1; term.abs() > 1e-17; n++) {
    term = term.times(step).scale(1 / (n * (n + order)));
    total = total.plus(term);
  }
  return total;
}
