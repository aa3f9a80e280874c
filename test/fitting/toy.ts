// Fits of small closed-form models, which try the statistics and the search without the physics.
import { randomLcg, randomNormal } from 'd3-random';
import { Matrix } from 'ml-matrix';
import { range } from '../../common/series.js';
import { LEAST_NOISE } from '../../fitting/noise.js';
import { posteriorOf } from '../../fitting/posterior.js';
import { Problem } from '../../fitting/problem.js';
import { Receivers } from '../../fitting/receivers.js';
import { search } from '../../fitting/search.js';

export const TIMES_S = range(0, 199 * 60, 60);

export const normalFrom = (seed) => randomNormal.source(randomLcg((seed * Math.PI) % 1))();

/** `model(values)` gives the signal as a function of time; `values` is the recording. */
export async function fitToy({ model, count, values, quantity = 'amplitude', ...options }) {
  const { bound = 10, starts = [], drift = false, clockS = 0, nullErrors, hasModes } = options;
  const leastNoise = LEAST_NOISE[quantity];
  const series = [{ track: 0, quantity, leastNoise, nullErrors, timesS: TIMES_S, values }];
  const unknowns = {
    parameters: range(0, count - 1, 1).map((group) => ({
      low: -bound,
      high: bound,
      probe: 1e-3,
      mostStep: 1,
      group,
    })),
    prior: Matrix.eye(count),
    skyAt: async (x) => x,
    otherStarts: () => starts,
  };
  const forward = {
    hasModes,
    predict: async (skies) =>
      skies.map((x) => [{ amplitude: () => 0, phase: () => 0, [quantity]: model(x) }]),
  };
  const receivers = new Receivers({ series, tracks: [{ clock: '' }] }, drift, clockS);
  const problem = new Problem(unknowns, receivers, series, forward);
  const found = await search(problem, () => {});
  const { best, covariance, kernel } = posteriorOf(problem, found);
  return { ...found, best, kernel, deviations: covariance.diag().map(Math.sqrt) };
}
