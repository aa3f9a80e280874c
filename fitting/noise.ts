// The statistics of one series' residuals. They are taken as Student's t with four degrees of
// freedom, whose long tails make outliers count for little, and as correlated in time.
import { clamp, mean, median, sum, wrap } from '../common/series.js';

export type Quantity = 'amplitude' | 'phase';

export interface Noisy {
  readonly quantity: Quantity;
  /** No misfit is taken as smaller. */
  readonly leastNoise: number;
}

const FREEDOM = 4;
/** The median size of a normal deviate. */
const NORMAL_MEDIAN = 0.6745;
/** For normal noise, the t scale is this part of the standard deviation… */
const SCALE_PER_DEVIATION = 0.83;
/** …and an estimate by t weights has this many times the variance that those weights suggest. */
export const VARIANCE_FACTOR = 1.55;
/** The model's own numerical error, in dB and degrees. */
export const LEAST_NOISE: Readonly<Record<Quantity, number>> = { amplitude: 0.05, phase: 0.5 };
/** A fit takes about this many slow patterns out of a series, which hides some of its correlation. */
const PATTERNS_FITTED = 3;

/** Residuals this many times the misfit, within so many values of each other, are a pattern. */
const CLUSTER = { misfits: 3.3, values: 3 };

export function weightOf(residual: number, scale: number): number {
  return (FREEDOM + 1) / (FREEDOM + (residual / scale) ** 2);
}

/** The scale of greatest likelihood. */
export function scaleOf(residuals: readonly number[], { leastNoise }: Noisy): number {
  const least = SCALE_PER_DEVIATION * leastNoise;
  let scale = Math.max(least, median(residuals.map(Math.abs)) / NORMAL_MEDIAN);
  for (let round = 0, before = 0; round < 50 && Math.abs(scale - before) > 1e-4 * scale; round++) {
    before = scale;
    const weights = residuals.map((r) => weightOf(r, before));
    const variance = sum(residuals.map((r, i) => weights[i] * r * r)) / sum(weights);
    scale = Math.max(least, Math.sqrt(variance));
  }
  return scale;
}

/** Minus the log likelihood, at the best scale. */
export function surpriseOf(residuals: readonly number[], series: Noisy): number {
  const scale = scaleOf(residuals, series);
  const tails = sum(residuals.map((r) => Math.log1p((r / scale) ** 2 / FREEDOM)));
  return ((FREEDOM + 1) / 2) * tails + residuals.length * Math.log(scale);
}

/**
 * How many neighbouring residuals are worth one independent value: 1 + 2 Σ ρ over the lags at which
 * the correlation ρ is still positive, and no less than the first lag alone implies.
 */
export function redundancyOf(residuals: readonly number[], series: Noisy): number {
  const count = residuals.length;
  const scale = scaleOf(residuals, series);
  const pulls = residuals.map((r) => r * weightOf(r, scale));
  const centre = mean(pulls);
  const covariance = (lag: number): number =>
    sum(pulls.slice(lag).map((pull, i) => (pull - centre) * (pulls[i] - centre)));
  const variance = covariance(0);
  const first = covariance(1) / variance;
  if (!(first > 1.5 / Math.sqrt(count))) return 1;
  let total = 1;
  for (let lag = 1, rho = first; rho > 0; rho = covariance(++lag) / variance) total += 2 * rho;
  const seen = Math.max(total, Math.min((1 + first) / (1 - first), 2 * total));
  return clamp(seen * (1 + (2 * PATTERNS_FITTED * seen) / count), 1, Math.max(1, count / 4));
}

/** The standard deviation of what changes at random from one value to the next. */
export function whiteNoiseOf(values: readonly number[], quantity: Quantity): number {
  const bends = values.slice(2).map((value, i) => value - 2 * values[i + 1] + values[i]);
  // Wrapping hides the size of a phase's bends, though not of its steps.
  const steps = values.slice(1).map((value, i) => Math.abs(wrap(value - values[i])));
  const byBends = median(bends.map((bend) => Math.abs(quantity === 'phase' ? wrap(bend) : bend)));
  const isScrambled = quantity === 'phase' && median(steps) > 60 && byBends > 60;
  return isScrambled ? 180 / Math.sqrt(3) : byBends / NORMAL_MEDIAN / Math.sqrt(6);
}

/** The size of the residuals, outliers aside, and the part of it that is plain noise. */
export function misfitOf(
  residuals: readonly number[],
  series: Noisy,
): { misfit: number; noise: number } {
  return {
    misfit: scaleOf(residuals, series) / SCALE_PER_DEVIATION,
    noise: whiteNoiseOf(residuals, series.quantity),
  };
}

/** Whether the residuals have no pattern left, or none beyond the model's own error. */
export function isOnlyNoise(residuals: readonly number[], series: Noisy): boolean {
  const { misfit } = misfitOf(residuals, series);
  // A misplaced minimum passes for a few outliers, but those would not come together.
  const far = [...residuals.keys()].filter(
    (i) => Math.abs(residuals[i]) > CLUSTER.misfits * misfit,
  );
  if (far.some((i, n) => n > 0 && i - far[n - 1] <= CLUSTER.values)) return false;
  return redundancyOf(residuals, series) < 2 || misfit < 2 * LEAST_NOISE[series.quantity];
}
