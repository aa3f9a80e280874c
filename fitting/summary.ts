// From the end of the search to the fit's results.
import { mean, median, range } from '../common/series.js';
import { formatUtc } from '../common/time.js';
import { rounded } from '../scenarios/results.js';
import { VARIANCE_FACTOR, misfitOf, outliersOf, type Quantity } from './noise.js';
import type { Problem } from './problem.js';
import type { FittedLink, FittedSeries } from './results.js';
import type { Search } from './search.js';
import type { Track } from './tracks.js';
import { parameterEstimate, type Posterior } from './unknowns/unknowns.js';

/** In units of the misfit. */
const OUTLIER = 4;

export function rmsOf(values: readonly number[]): number {
  return Math.sqrt(mean(values.map((value) => value ** 2)));
}

export function fittedLinks(
  problem: Problem,
  tracks: readonly Track[],
  { point, before }: Search,
  posterior: Posterior,
): FittedLink[] {
  const { receivers } = problem;
  const first = point.values.length;
  const redundancies = problem.redundancies(point.residuals);

  const seriesAt = (s: number): FittedSeries => {
    const series = problem.series[s];
    const residuals = point.residuals[s];
    const after = receivers.predicted(s, point.predictions, point.receivers);
    const observed = after.map((value, i) => value + residuals[i]);
    const { noise } = misfitOf(residuals, series);
    const guessed = receivers.predicted(s, before.predictions, before.receivers);
    const level = median(observed.map((value, i) => value - guessed[i]));
    return {
      times_utc: receivers.timesS(s, point.receivers.map(Math.round)).map(formatUtc),
      observed: observed.map(rounded),
      before: guessed.map((value) => rounded(value + level)),
      after: after.map(rounded),
      rms_before: rounded(rmsOf(before.residuals[s])),
      rms_after: rounded(rmsOf(residuals)),
      noise: rounded(Math.max(noise, series.leastNoise)),
      correlation_s: rounded(
        (redundancies[s] / VARIANCE_FACTOR) * tracks[series.track].plan.scenario.time.step_s,
      ),
      outliers: outliersOf(residuals, series, OUTLIER).length,
      offset: parameterEstimate(posterior, first + receivers.places[s].offset),
    };
  };

  return tracks.map(({ name, link }, t) => {
    const own = range(0, problem.series.length - 1, 1).filter((s) => problem.series[s].track === t);
    const [amplitude, phase] = (['amplitude', 'phase'] satisfies Quantity[]).map((quantity) =>
      own.find((s) => problem.series[s].quantity === quantity),
    );
    const drift = phase === undefined ? undefined : receivers.places[phase].drift;
    const { clock } = receivers.places[own[0]];
    const givenS = link.settings.observed?.clock_offset_s ?? 0;
    return {
      name,
      amplitude_db: amplitude === undefined ? null : seriesAt(amplitude),
      phase_deg: phase === undefined ? null : seriesAt(phase),
      phase_drift_deg_per_h:
        drift === undefined ? null : parameterEstimate(posterior, first + drift),
      clock_offset_s:
        clock === undefined ? null : parameterEstimate(posterior, first + clock, (s) => givenS + s),
    };
  });
}
