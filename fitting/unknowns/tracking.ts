// A first guess for an ionosphere that changes fast. A large flare turns the phase by more than half
// a turn, and a descent from the quiet state would go the wrong way round. So every state of a coarse
// grid is tried at every time, and the best unbroken path through them is taken (Viterbi's method).
import { indexOfMax, indexOfNearest, median, range, sum } from '../../common/series.js';
import type { Quantity } from '../noise.js';
import { gapBetween } from '../receivers.js';
import type { DataSeries } from '../tracks.js';

/** A rise of Wait's profile in km, and a factor on its β. The quiet state comes first. */
export const GRID: readonly (readonly [riseKm: number, betaFactor: number])[] = [
  ...range(0, 24, 1).map((km) => -km),
  ...range(1, 12, 1),
].flatMap((riseKm) => [1, 0.8, 1.2, 1.45, 1.75].map((betaFactor) => [riseKm, betaFactor] as const));

/** Misses of this size come from the coarseness of the grid. */
const GRID_ERROR: Readonly<Record<Quantity, number>> = { amplitude: 0.6, phase: 10 };
/** Changes of this size in a minute are usual; they grow as the square root of time. */
const USUAL_CHANGE = { riseKm: 2.5, logBeta: 0.2 };

/**
 * The index in `GRID` for each of `timesS`, which follow `quietUntilS` evenly. `predicted` holds, for each series, its value in each
 * state. The offsets come from the values up to `quietUntilS`.
 */
export function trackStates(
  series: readonly DataSeries[],
  predicted: readonly (readonly number[])[],
  quietUntilS: number,
  timesS: readonly number[],
): number[] {
  const offsets = series.map((each, s) => {
    const quiet = each.values.filter((_, i) => i === 0 || each.timesS[i] <= quietUntilS);
    return median(quiet) - predicted[s][0];
  });
  const minutes = (timesS[timesS.length - 1] - quietUntilS) / timesS.length / 60;
  const changeCosts = GRID.map(([rise, beta]) =>
    GRID.map(
      ([from, fromBeta]) =>
        (((rise - from) / USUAL_CHANGE.riseKm) ** 2 +
          (Math.log(beta / fromBeta) / USUAL_CHANGE.logBeta) ** 2) /
        minutes,
    ),
  );
  let scores: number[] = GRID.map((_, state) => (state === 0 ? 0 : -Infinity));
  const origins = timesS.map((timeS) => {
    const values = series.map((each) => each.values[indexOfNearest(each.timesS, timeS)]);
    const missCost = (state: number): number =>
      sum(
        series.map((each, s) => {
          const miss = gapBetween(each, values[s], predicted[s][state] + offsets[s]);
          return 4 * Math.log1p((miss / GRID_ERROR[each.quantity]) ** 2 / 4);
        }),
      );
    const before = scores;
    const from = changeCosts.map((costs) =>
      indexOfMax(costs.map((cost, state) => before[state] - cost)),
    );
    scores = from.map(
      (origin, state) => before[origin] - changeCosts[state][origin] - missCost(state),
    );
    return from;
  });
  const path = [indexOfMax(scores)];
  for (const from of origins.slice(1).reverse()) path.unshift(from[path[0]]);
  return path;
}
