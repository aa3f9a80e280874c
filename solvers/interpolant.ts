// The solution between the ends of a Rosenbrock step.

/**
 * Writes the step from `y` at `from` into `outputs`, at each of the times from number `first` on that
 * lies within `h`. Gives the number of the next time, or −1 if a value dips below `lowest`.
 */
export type Interpolant = (
  times: Float64Array,
  first: number,
  from: number,
  h: number,
  y: Float64Array,
  outcome: Float64Array,
  lowest: number,
  outputs: Float64Array,
) => number;

/** For any number of components. */
export const interpolant: Interpolant = (times, first, from, h, y, outcome, lowest, outputs) => {
  const n = y.length, perStep = 1 / h; // prettier-ignore
  let last = first;
  while (last < times.length && times[last] - from < h) last++;
  for (let i = 0; i < n && last > first; i++) {
    const bend = outcome[2 * n + i], twist = outcome[3 * n + i], curl = outcome[4 * n + i]; // prettier-ignore
    const c0 = y[i], c1 = outcome[i] - c0 + bend, c2 = twist - bend, c3 = curl - twist; // prettier-ignore
    for (let k = first, at = first * n + i; k < last; k++, at += n) {
      const x = (times[k] - from) * perStep;
      const between = c0 + x * (c1 + x * (c2 + x * (c3 - x * curl)));
      if (between < lowest) return -1;
      outputs[at] = between > 0 ? between : 0;
    }
  }
  return last;
};
