// What a fit adds to the results of its best run. It is stored in results.json.
import type { Results, Series } from '../scenarios/results.js';
import type { Scenario } from '../scenarios/schema/scenario.js';

/** A best value and its 68% interval. */
export interface Estimate<T = number> {
  readonly best: T;
  readonly low: T;
  readonly high: T;
}

export interface FittedNitricOxide {
  /** The fitted heights, and any others that carry the shape of the first guess. */
  readonly heights_km: readonly number[];
  readonly no_cm3: Estimate<readonly number[]>;
  readonly prior_cm3: Estimate<readonly number[]>;
  /** Null unless the recordings were simulated. */
  readonly true_cm3: readonly number[] | null;
  /** One for each fitted height. */
  readonly kernels: readonly {
    readonly height_km: number;
    /** How much the result here follows a change of the truth at each fitted height. */
    readonly weights: readonly number[];
    readonly verdict: 'measured' | 'partly' | 'unseen';
  }[];
}

export interface FittedCoefficient {
  readonly name: string;
  readonly factor: Estimate;
  /** Null if the coefficient is a formula or a table. */
  readonly value: Estimate | null;
  /** From 0, where the result is the first guess, to 1, where it is the data's alone. */
  readonly sensitivity: number;
}

/** The first time is the last one at which the ionosphere was taken as known. */
export interface FittedWait {
  readonly times_utc: readonly string[];
  readonly h_prime_km: Estimate<Series>;
  readonly beta_per_km: Estimate<Series>;
}

/** Likewise. There is one row for each time, with one value for each height. */
export interface FittedElectrons {
  readonly times_utc: readonly string[];
  readonly heights_km: readonly number[];
  readonly electrons_cm3: Estimate<readonly Series[]>;
  readonly sensitivity: readonly Series[];
}

/** One quantity of one recording. Its offset and drift are taken out of `observed`. */
export interface FittedSeries {
  /** By the corrected clock. */
  readonly times_utc: readonly string[];
  readonly observed: Series;
  /** The first guess, at its own best offset, and the best fit. */
  readonly before: Series;
  readonly after: Series;
  readonly rms_before: number;
  readonly rms_after: number;
  /** The recording's scatter from one time to the next. */
  readonly noise: number;
  /** The residuals count as one independent value in this long. */
  readonly correlation_s: number;
  /** How many values lie so far off that they count for little. */
  readonly outliers: number;
  /** The recording less the prediction, at the middle of the run. */
  readonly offset: Estimate;
}

export interface FittedLink {
  readonly name: string;
  readonly amplitude_db: FittedSeries | null;
  readonly phase_deg: FittedSeries | null;
  readonly phase_drift_deg_per_h: Estimate | null;
  /** To add to the file's times. */
  readonly clock_offset_s: Estimate | null;
}

export interface Fit {
  /** As it was given, with its first guess. The results' own scenario is the best fit. */
  readonly scenario: Scenario;
  readonly converged: boolean;
  readonly explains_data: boolean;
  readonly iterations: number;
  /** From how many first guesses it descended. */
  readonly starts: number;
  readonly nitric_oxide: FittedNitricOxide | null;
  readonly coefficients: readonly FittedCoefficient[];
  readonly wait: FittedWait | null;
  readonly electrons: FittedElectrons | null;
  /** Of all days. */
  readonly links: readonly FittedLink[];
  readonly warnings: readonly string[];
}

export interface FitResults extends Results {
  readonly fit: Fit;
}
