// What the user has to know before trusting a fit.
import { indexOfMax, sum } from '../common/series.js';
import { LEAST_NOISE, misfitOf, surpriseOf } from './noise.js';
import type { Point, Problem } from './problem.js';
import { Receivers } from './receivers.js';
import type { Fit } from './results.js';
import type { Search } from './search.js';
import { USUAL_CLOCK_RANGE_S, type Data } from './tracks.js';

const UNITS = { amplitude: ' dB', phase: '°' };
/** The model explains a series whose misfit is within this factor of its noise and the model's own error. */
const EXPLAINED = { factor: 1.5, ownError: 2 };
/** In standard deviations of the prior. */
const IMPLAUSIBLE = 3;
/** A clock is suspect if moving it by at least so much takes this part off the misfit, and more than chance would. */
const SUSPECT_CLOCK = { leastS: 120, gain: 0.1, leastSurprise: 6 };

/** One sentence for each series whose residuals are far more than noise. */
export function unexplained({ series, tracks }: Data, { residuals }: Point): string[] {
  return series.flatMap(({ quantity, track }, s) => {
    const { misfit, noise } = misfitOf(residuals[s], series[s]);
    if (
      misfit <=
      EXPLAINED.factor *
        Math.hypot(
          Math.max(noise, series[s].leastNoise),
          EXPLAINED.ownError * LEAST_NOISE[quantity],
        )
    )
      return [];
    const sized = (value: number): string => `${Number(value.toPrecision(2))}${UNITS[quantity]}`;
    return [
      `the ${quantity} of ${tracks[track].name} by ${sized(misfit)}, against noise of ${sized(noise)}`,
    ];
  });
}

function parameterWarnings(
  { unknowns: { parameters, prior } }: Problem,
  { values }: Point,
): string[] {
  const namesWhere = (holds: (p: number) => boolean): string =>
    [...new Set(parameters.filter((_, p) => holds(p)).map(({ name }) => name))].join(', ');
  const isBound = (p: number): boolean =>
    Math.min(values[p] - parameters[p].low, parameters[p].high - values[p]) < 1e-6;
  const bound = namesWhere(isBound);
  const far = namesWhere(
    (p) =>
      !parameters[p].reachS &&
      !isBound(p) &&
      Math.abs(values[p]) > IMPLAUSIBLE * Math.sqrt(prior.get(p, p)),
  );
  return [
    bound && `The fit ended at the limit of ${bound}, where its interval means nothing.`,
    far &&
      `The fit is far from the first guess for ${far}; it may be making up for something else that is wrong.`,
  ].filter(Boolean);
}

function clockWarnings(
  data: Data,
  { receivers }: Problem,
  point: Point,
  withDrift: boolean,
): string[] {
  const minutes = (spanS: number): string => `${Math.round(Math.abs(spanS) / 60)} min`;
  const trial =
    receivers.clockRangeS > 0 ? receivers : new Receivers(data, withDrift, USUAL_CLOCK_RANGE_S);
  const unknowns = trial === receivers ? point.receivers : trial.search(point.predictions);
  const moved = trial.residuals(point.predictions, unknowns);
  return [...new Set(trial.places.map(({ clock }) => clock ?? 0))].flatMap((clock) => {
    const own = [...data.series.keys()].filter((s) => trial.places[s].clock === clock);
    const { name } = data.tracks[data.series[own[0]].track];
    const shiftS = unknowns[clock];
    if (Math.abs(shiftS) > 0.99 * trial.clockRangeS) {
      const warning = `The clock of ${name} ended at its limit of ${minutes(shiftS)}. Raise fit.clock_offset.most_s.`;
      return trial === receivers ? [warning] : [];
    }
    const gains = own.map(
      (s) => surpriseOf(point.residuals[s], data.series[s]) - surpriseOf(moved[s], data.series[s]),
    );
    const gain = sum(gains) / sum(own.map((s) => moved[s].length));
    if (
      Math.abs(shiftS) < SUSPECT_CLOCK.leastS ||
      gain < SUSPECT_CLOCK.gain ||
      sum(gains) < SUSPECT_CLOCK.leastSurprise
    )
      return [];
    const most = data.tracks[data.series[own[indexOfMax(gains)]].track].name;
    return [
      `${most} would fit better if its clock were ${minutes(shiftS)} ${shiftS > 0 ? 'slow' : 'fast'}. To allow for that, set fit.clock_offset to true.`,
    ];
  });
}

export function warningsOf(
  data: Data,
  problem: Problem,
  { point, converged, hasRival }: Search,
  { nitric_oxide: nitricOxide, scenario }: Pick<Fit, 'nitric_oxide' | 'scenario'>,
): string[] {
  const misses = unexplained(data, point);
  const isBlind = nitricOxide?.kernels.every(({ verdict }) => verdict === 'unseen');
  return [
    !converged &&
      'The fit did not converge: this is the best point that it reached, and its intervals are rough. Fit fewer unknowns or fewer hours, or improve the first guess.',
    misses.length > 0 &&
      `The model cannot explain the data. It misses ${misses.join('; ')}. The intervals allow for that misfit, but not for a fault of the model that the fitted values have absorbed.`,
    misses.length > 0 &&
      problem.unknowns.atEveryTime &&
      'The starting ionosphere is taken as known, and may be wrong. State another, such as "ionosphere: { h_prime_km: 74, beta_per_km: 0.3 }".',
    hasRival &&
      'A quite different answer fits about as well, so the intervals are too narrow. Add another link, day or quantity.',
    isBlind &&
      'The data say little about NO at any of these heights, so the profile is mostly the first guess. Sunrise, sunset and phase say the most.',
    ...parameterWarnings(problem, point),
    ...clockWarnings(data, problem, point, scenario.fit?.phase_drift ?? false),
  ].filter((warning) => typeof warning === 'string');
}
