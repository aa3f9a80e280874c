// Arithmetic on sampled functions.

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** `start`, `start + step`, … up to `end`, which is included when it falls on a step. */
export function range(start: number, end: number, step: number): number[] {
  const values: number[] = [];
  for (let i = 0; i <= (end - start) / step + 1e-9; i++) values.push(start + i * step);
  return values;
}

/** The values in increasing order, without those within `gap` of the one before. */
export function sortedDistinct(values: Iterable<number>, gap = 0): number[] {
  const kept: number[] = [];
  for (const value of Float64Array.from(values).sort()) {
    if (kept.length === 0 || value - kept[kept.length - 1] > gap) kept.push(value);
  }
  return kept;
}

/** The i for which xs[i] <= x < xs[i + 1], or the end interval nearest to x. */
export function intervalOf(xs: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = xs.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

function fractionAlong(xs: ArrayLike<number>, i: number, x: number): number {
  return clamp((x - xs[i]) / (xs[i + 1] - xs[i]), 0, 1);
}

/** Linear interpolation over increasing `xs`, constant beyond the ends. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  if (xs.length === 1) return ys[0];
  const i = intervalOf(xs, x);
  return ys[i] + (ys[i + 1] - ys[i]) * fractionAlong(xs, i, x);
}

/** Linear interpolation of log y, constant beyond the ends; linear in y next to a zero. */
export function interpolateLog(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const i = intervalOf(xs, x);
  if (!(ys[i] > 0 && ys[i + 1] > 0)) return interpolate(xs, ys, x);
  return ys[i] * (ys[i + 1] / ys[i]) ** fractionAlong(xs, i, x);
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The value below which the given fraction of the values lies. */
export function quantile(values: Iterable<number>, fraction: number): number {
  const sorted = Float64Array.from(values).sort();
  const position = fraction * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

export function median(values: Iterable<number>): number {
  return quantile(values, 0.5);
}

/** The index of the first largest value. */
export function indexOfMax(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}

export function indexOfNearest(values: readonly number[], target: number): number {
  return indexOfMax(values.map((value) => -Math.abs(value - target)));
}

/** The value within half a period of zero that differs from `value` by whole periods. */
export function wrap(value: number, period = 360): number {
  return value - period * Math.round(value / period);
}

/** Removes jumps of whole turns between neighbours. */
export function unwrapDegrees(phasesDeg: readonly number[]): number[] {
  let last = phasesDeg[0];
  return phasesDeg.map((phase) => (last += wrap(phase - last)));
}
