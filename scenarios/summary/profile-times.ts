import { indexOfNearest, sortedDistinct } from '../../common/series.js';
import type { Plan } from '../plan/plan.js';
import type { SolarEvent } from '../results.js';
import { instantOf } from '../schema/parts.js';

const RECOVERY_S = 1200;

/**
 * Indices of output times: the user's choice; or before the event, at its peak and in its
 * recovery; or else when h′ is lowest, highest and halfway between.
 */
export function profileTimes(
  { scenario, timeline: { outputTimesS } }: Plan,
  event: SolarEvent | null,
  hPrimeKm: readonly number[],
): number[] {
  const nearest = (timesS: number[]): number[] =>
    sortedDistinct(timesS.map((timeS) => indexOfNearest(outputTimesS, timeS)));
  if (scenario.profile_times.length > 0) return nearest(scenario.profile_times.map(instantOf));
  if (event)
    return nearest([
      instantOf(event.start_utc),
      instantOf(event.peak_utc),
      instantOf(event.peak_utc) + RECOVERY_S,
    ]);
  const [lowest, highest] = [indexOfNearest(hPrimeKm, 0), indexOfNearest(hPrimeKm, 1000)];
  const between = hPrimeKm.slice(Math.min(lowest, highest), Math.max(lowest, highest) + 1);
  const halfway =
    Math.min(lowest, highest) + indexOfNearest(between, (hPrimeKm[lowest] + hPrimeKm[highest]) / 2);
  return sortedDistinct([lowest, halfway, highest]);
}
