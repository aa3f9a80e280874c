// What a kind of fit provides: its parameters, and the ionosphere that they stand for.
import type { Matrix } from 'ml-matrix';
import { rounded } from '../../scenarios/results.js';
import type { Scenario } from '../../scenarios/schema/scenario.js';
import type { Sky } from '../forward.js';
import type { Estimate, Fit } from '../results.js';

/** A departure from the first guess. */
export interface Parameter {
  readonly name: string;
  readonly low: number;
  readonly high: number;
  /** For its finite difference, and the most that one iteration may move it. */
  readonly probe: number;
  readonly mostStep: number;
  /** Parameters of one group act at different times, so one solution gives the slopes of all. */
  readonly group: number;
  /** The times strictly between these are the only ones at which it acts. */
  readonly reachS?: readonly [from: number, to: number];
}

export interface Posterior {
  readonly best: readonly number[];
  readonly covariance: Matrix;
  /** Row i says how the result for parameter i follows the truth of each. */
  readonly kernel: Matrix;
}

export type Findings = Partial<Pick<Fit, 'nitric_oxide' | 'coefficients' | 'wait' | 'electrons'>>;

export interface Unknowns {
  readonly parameters: readonly Parameter[];
  /** The covariance of the parameters before any data. Their mean is zero. */
  readonly prior: Matrix;
  readonly atEveryTime: boolean;
  skyAt(values: readonly number[]): Promise<Sky>;
  /** Guesses to descend from, beside the first. */
  otherStarts(): Promise<number[][]> | number[][];
  /** The scenario with these values in place. */
  applied(values: readonly number[], scenario: Scenario): Scenario;
  findings(posterior: Posterior): Findings;
}

/** Matérn's correlation of order 3/2: smooth, yet free to bend. */
export function correlationOver(gap: number, length: number): number {
  if (gap === 0) return 1;
  const x = Math.min(1e3, (Math.sqrt(3) * Math.abs(gap)) / length);
  return (1 + x) * Math.exp(-x);
}

/** `valueAt` is given 0 for the best value, and −1 or 1 for one standard deviation to either side. */
export function estimateOf<T>(valueAt: (deviations: number) => T): Estimate<T> {
  return { best: valueAt(0), low: valueAt(-1), high: valueAt(1) };
}

export function deviationOf({ covariance }: Pick<Posterior, 'covariance'>, index: number): number {
  return Math.sqrt(covariance.get(index, index));
}

/** Of one parameter, through an increasing function. */
export function parameterEstimate(
  posterior: Omit<Posterior, 'kernel'>,
  index: number,
  through = (value: number): number => value,
): Estimate {
  return estimateOf((n) =>
    rounded(through(posterior.best[index] + n * deviationOf(posterior, index))),
  );
}
