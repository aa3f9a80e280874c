// Fewer points that draw the same picture.
import { range, sortedDistinct } from '../../common/series.js';
import type { Series } from '../../scenarios/results.js';

/** The lowest and highest of the values in [start, end), or `start` if they are all gaps. */
function extremesIn(values: Series<number | null>, start: number, end: number): number[] {
  let [lowest, highest, low, high] = [start, start, Infinity, -Infinity];
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (value === null) continue;
    if (value < low) [lowest, low] = [i, value];
    if (value > high) [highest, high] = [i, value];
  }
  return [lowest, highest];
}

/** At most `most` indices: both ends, and the lowest and highest value of each equal stretch. */
export function peakIndices(values: Series<number | null>, most: number): number[] {
  if (values.length <= most) return [...values.keys()];
  const stretches = Math.floor((most - 2) / 2);
  const edge = (n: number): number => Math.floor((n * values.length) / stretches);
  const extremes = range(0, stretches - 1, 1).flatMap((n) =>
    extremesIn(values, edge(n), edge(n + 1)),
  );
  return sortedDistinct([0, ...extremes, values.length - 1]);
}

/** At most `most` of `count` indices, equally spaced. */
export function evenIndices(count: number, most: number): number[] {
  return range(0, count - 1, Math.max(1, Math.ceil((count - 1) / (most - 1))));
}

/** At most `most` of `count` indices, from the first to the last and as evenly spread as can be. */
export function spanningIndices(count: number, most: number): number[] {
  const gaps = Math.min(count, most) - 1;
  return range(0, gaps, 1).map((n) => Math.round((n * (count - 1)) / Math.max(1, gaps)));
}

export function toDigits(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
