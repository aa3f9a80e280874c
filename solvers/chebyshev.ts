// Polynomials that stand in for costly analytic functions.
import { complex, type Complex } from './complex.js';
import type { Rectangle } from './zeros.js';

const FIRST_DEGREE = 8;
const MAX_DEGREE = 128;
/** Coefficients this far below the largest sample are rounding noise. */
const NOISE = 1e-12;
/** Asking more of the corners than this would only fit noise. */
const MAX_GROWTH = 1e3;
/** The corners lie farthest from the samples, and may miss the tolerance by this factor. */
const CORNER_SLACK = 20;
const NARROWEST_PIECE = 0.01;

/** The coefficients of the polynomial through samples at x_j = cos(π j / n). */
function coefficientsOf(samples: readonly (readonly number[])[]): number[][] {
  const n = samples.length - 1;
  const cosines = Array.from({ length: 2 * n }, (_, j) => Math.cos((Math.PI * j) / n));
  const halvedAtEnds = (j: number): number => (j === 0 || j === n ? 0.5 : 1);
  return samples.map((_, k) => {
    const coefficient = samples[0].map(() => 0);
    for (let j = 0; j <= n; j++) {
      const weight = (2 / n) * halvedAtEnds(j) * halvedAtEnds(k) * cosines[(j * k) % (2 * n)];
      for (let i = 0; i < coefficient.length; i++) coefficient[i] += weight * samples[j][i];
    }
    return coefficient;
  });
}

function largest(values: number[]): number {
  let most = 0;
  for (const value of values) most = Math.max(most, Math.abs(value));
  return most;
}

/** A function with several complex components, packed as real and imaginary parts in turn. */
export type PackedFunction = (z: Complex) => number[];

function sumSeries(
  coefficients: readonly (readonly number[])[],
  xRe: number,
  xIm: number,
): number[] {
  const total = coefficients[0].slice();
  let re = xRe, im = xIm, belowRe = 1, belowIm = 0; // prettier-ignore
  for (let k = 1; k < coefficients.length; k++) {
    const c = coefficients[k];
    for (let i = 0; i < c.length; i += 2) {
      total[i] += re * c[i] - im * c[i + 1];
      total[i + 1] += re * c[i + 1] + im * c[i];
    }
    const nextRe = 2 * (xRe * re - xIm * im) - belowRe;
    const nextIm = 2 * (xRe * im + xIm * re) - belowIm;
    belowRe = re;
    belowIm = im;
    re = nextRe;
    im = nextIm;
  }
  return total;
}

/** Doubles the degree until the last terms, grown as they are off the axis, no longer matter. */
function fitOnUnitInterval(
  f: (x: number) => number[],
  growthPerTerm: number,
  tolerance: number,
): number[][] | undefined {
  let samples: number[][] = [];
  for (let n = FIRST_DEGREE; n <= MAX_DEGREE; n *= 2) {
    const known = samples;
    samples = Array.from(
      { length: n + 1 },
      (_, j) => (j % 2 === 0 ? known.at(j / 2) : undefined) ?? f(Math.cos((Math.PI * j) / n)),
    );
    const sizes = samples.map(largest);
    const [noise, allowed] = [NOISE * Math.max(...sizes), tolerance * Math.min(...sizes)];
    if (!(noise < allowed)) return undefined;
    const coefficients = coefficientsOf(samples);
    const degree = coefficients.findLastIndex(
      (c, k) => largest(c) > Math.max(noise, allowed / Math.min(growthPerTerm ** k, MAX_GROWTH)),
    );
    if (degree < n - 1) return coefficients.slice(0, degree + 3);
  }
  return undefined;
}

/**
 * A Chebyshev series for `f` in a flat rectangle, from samples along its middle line, or
 * undefined if none is good to about `tolerance` relative to the function's local size.
 */
function chebyshevSeries(
  f: PackedFunction,
  { low, high }: Rectangle,
  tolerance: number,
): PackedFunction | undefined {
  const corner = high.minus(low).scale(0.5);
  const centre = low.plus(corner);
  const halfWidth = corner.re + corner.im;
  const x = corner.scale(1 / halfWidth);
  const growthPerTerm = x.plus(x.squared().shift(-1).sqrt()).abs();
  const coefficients = fitOnUnitInterval(
    (at) => f(centre.shift(halfWidth * at)),
    growthPerTerm,
    tolerance,
  );
  if (!coefficients) return undefined;
  const series: PackedFunction = (z) =>
    sumSeries(coefficients, (z.re - centre.re) / halfWidth, (z.im - centre.im) / halfWidth);
  const holdsAt = (z: Complex): boolean => {
    const exact = f(z);
    return (
      largest(series(z).map((value, i) => value - exact[i])) <=
      CORNER_SLACK * tolerance * largest(exact)
    );
  };
  return corner.im === 0 || [low, high, complex(high.re, low.im)].every(holdsAt)
    ? series
    : undefined;
}

/**
 * A fast stand-in for `f` in a flat rectangle: one Chebyshev series if that will do, or else one
 * for each half, and so on. Where the parts have become square, `f` itself is used.
 */
export function piecewiseSeries(
  f: PackedFunction,
  { low, high }: Rectangle,
  tolerance: number,
): PackedFunction {
  const series = chebyshevSeries(f, { low, high }, tolerance);
  if (series || high.re - low.re < Math.max(NARROWEST_PIECE, 1.5 * (high.im - low.im)))
    return series ?? f;
  const middle = (low.re + high.re) / 2;
  const left = piecewiseSeries(f, { low, high: complex(middle, high.im) }, tolerance);
  const right = piecewiseSeries(f, { low: complex(middle, low.im), high }, tolerance);
  return (z) => (z.re < middle ? left(z) : right(z));
}
