// The statistics of one series' residuals. They are taken as Student's t with four degrees of
// freedom, whose long tails make outliers count for little, and as correlated in time.
import { clamp, mean, median, sum, wrap } from '../common/series.js';

export type Quantity = 'amplitude' | 'phase';

export interface Noisy {
  readonly quantity: Quantity;
  /** No misfit is taken as smaller. */
  readonly leastNoise: number;
  /** What the model's own error adds to the scale of each value that lies in a minimum. */
  readonly nullErrors?: readonly number[];
}

const FREEDOM = 4;
/** The median size of a normal deviate. */
const NORMAL_MEDIAN = 0.6745;
/** For normal noise, the t scale is this part of the standard deviation… */
const SCALE_PER_DEVIATION = 0.83;
/** …and an estimate by t weights has this many times the variance that those weights suggest. */
export const VARIANCE_FACTOR = 1.55;
/** The model's own numerical error where the signal is strong, in dB and degrees. */
export const LEAST_NOISE: Readonly<Record<Quantity, number>> = { amplitude: 0.05, phase: 0.5 };
/** A fit takes about this many slow patterns out of a series, which hides some of its correlation. */
const PATTERNS_FITTED = 3;

/** Residuals this many times the misfit, within so many values of each other, are a pattern. */
const CLUSTER = { misfits: 3.3, values: 3 };

/**
 * The model errs by a small part of the waves that interfere, and not of their sum. So in dB and
 * degrees its error grows as the signal falls below `strongDb`: tenfold in a minimum 20 dB deep.
 */
export function nullErrorOf(quantity: Quantity, levelDb: number, strongDb: number): number {
  return LEAST_NOISE[quantity] * Math.max(0, 10 ** ((strongDb - levelDb) / 20) - 1);
}

/** Of a residual in units of its scale. */
function weightOf(deviate: number): number {
  return (FREEDOM + 1) / (FREEDOM + deviate ** 2);
}

/** The series' scale of greatest likelihood, and the scale of each value. */
function scalesOf(
  residuals: readonly number[],
  { leastNoise, nullErrors }: Noisy,
): { common: number; each: number[] } {
  const least = SCALE_PER_DEVIATION * leastNoise;
  const varianceAt = (i: number, common: number): number =>
    common ** 2 + (nullErrors?.[i] ?? 0) ** 2;
  let common = Math.max(least, median(residuals.map(Math.abs)) / NORMAL_MEDIAN);
  for (let round = 0, last = 0; round < 50 && Math.abs(common - last) > 1e-4 * common; round++) {
    last = common;
    let [found, expected] = [0, 0];
    for (const [i, residual] of residuals.entries()) {
      const variance = varianceAt(i, last);
      found += (weightOf(residual / Math.sqrt(variance)) * residual ** 2) / variance ** 2;
      expected += 1 / variance;
    }
    common = Math.max(least, last * Math.sqrt(found / expected));
  }
  return { common, each: residuals.map((_, i) => Math.sqrt(varianceAt(i, common))) };
}

/** Each residual in units of its scale. */
function deviatesOf(residuals: readonly number[], series: Noisy): number[] {
  return scalesOf(residuals, series).each.map((scale, i) => residuals[i] / scale);
}

/** The weight of each squared residual in the least squares that the likelihood comes to. */
export function weightsOf(residuals: readonly number[], series: Noisy): number[] {
  return scalesOf(residuals, series).each.map(
    (scale, i) => weightOf(residuals[i] / scale) / scale ** 2,
  );
}

/** Minus the log likelihood, at the best scale. */
export function surpriseOf(residuals: readonly number[], series: Noisy): number {
  return sum(
    scalesOf(residuals, series).each.map(
      (scale, i) =>
        ((FREEDOM + 1) / 2) * Math.log1p((residuals[i] / scale) ** 2 / FREEDOM) + Math.log(scale),
    ),
  );
}

/** The indices of the residuals that exceed so many standard deviations. */
export function outliersOf(
  residuals: readonly number[],
  series: Noisy,
  deviations: number,
): number[] {
  return deviatesOf(residuals, series).flatMap((deviate, i) =>
    SCALE_PER_DEVIATION * Math.abs(deviate) > deviations ? [i] : [],
  );
}

/**
 * How many neighbouring residuals are worth one independent value: 1 + 2 Σ ρ over the lags at which
 * the correlation ρ is still positive, and no less than the first lag alone implies.
 */
export function redundancyOf(residuals: readonly number[], series: Noisy): number {
  const count = residuals.length;
  const pulls = deviatesOf(residuals, series).map((deviate) => deviate * weightOf(deviate));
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
    misfit: scalesOf(residuals, series).common / SCALE_PER_DEVIATION,
    noise: whiteNoiseOf(residuals, series.quantity),
  };
}

/** Whether the residuals have no pattern left, or none beyond the model's own error. */
export function isOnlyNoise(residuals: readonly number[], series: Noisy): boolean {
  const { misfit } = misfitOf(residuals, series);
  // A misplaced minimum passes for a few outliers, but those would not come together.
  const far = outliersOf(residuals, series, CLUSTER.misfits);
  if (far.some((i, n) => n > 0 && i - far[n - 1] <= CLUSTER.values)) return false;
  return redundancyOf(residuals, series) < 2 || misfit < 2 * LEAST_NOISE[series.quantity];
}
