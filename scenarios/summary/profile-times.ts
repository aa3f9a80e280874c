import { indexOfNearest, sortedDistinct } from '../../common/series.js';
import type { Place } from '../../geophysics/great-circle.js';
import { sunOver } from '../forcing.js';
import type { Plan } from '../plan/plan.js';
import type { SolarEvent } from '../results.js';
import { instantOf } from '../schema/parts.js';

const RECOVERY_S = 1200;

/**
 * Indices of output times: the user's choice; or before the event, at its peak and in its
 * recovery; or else when the Sun is highest, lowest and nearest to setting.
 */
export function profileTimes(
  { scenario, sun, timeline: { outputTimesS } }: Plan,
  event: SolarEvent | null,
  place: Place,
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
  const anglesDeg = sunOver(place, sun, outputTimesS).map(({ zenithDeg }) => zenithDeg);
  return sortedDistinct([0, 90, 180].map((deg) => indexOfNearest(anglesDeg, deg)));
}
