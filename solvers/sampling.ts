/** A vector function of time, known at increasing nodes and taken as linear between them. */
export interface SampledVector {
  readonly times: readonly number[];
  readonly values: readonly (readonly number[])[];
}

/** A component this far below its size at the nearest seeds no longer asks for finer nodes. */
const NEGLIGIBLE = 1e-3;
const LARGE_RISE = 0.5;

/**
 * Samples `evaluate` at the seeds and halves each interval until a straight line across it is
 * within `tolerance`, relatively, of every component. The seeds have to mark each event that is
 * shorter than their spacing.
 */
export function sampleAdaptively(
  evaluate: (time: number) => readonly number[],
  seeds: readonly number[],
  tolerance: number,
  shortestInterval: number,
): SampledVector {
  const times = [seeds[0]];
  const values = [evaluate(seeds[0])];

  function reach(
    time: number,
    value: readonly number[],
    floor: readonly number[],
    looksStraight = false,
  ): void {
    const lastTime = times[times.length - 1];
    const last = values[values.length - 1];
    if (time - lastTime >= 2 * shortestInterval) {
      const middleTime = (lastTime + time) / 2;
      const middle = evaluate(middleTime);
      let [bend, rise] = [0, 0];
      for (let i = 0; i < middle.length; i++) {
        const miss = Math.abs(middle[i] - (last[i] + value[i]) / 2);
        if (miss > 0) bend = Math.max(bend, miss / (middle[i] + floor[i]));
        if (value[i] !== last[i])
          rise = Math.max(rise, Math.abs(value[i] - last[i]) / (middle[i] + floor[i]));
      }
      // Keeping the middle as a node quarters the error. A step that is centred on the middle looks
      // straight too, so a large rise has to look so twice.
      const straight = bend <= 4 * tolerance;
      if (!straight || (rise > LARGE_RISE && !looksStraight)) {
        reach(middleTime, middle, floor, straight);
        reach(time, value, floor, straight);
        return;
      }
      if (bend > tolerance) {
        times.push(middleTime);
        values.push(middle);
      }
    }
    times.push(time);
    values.push(value);
  }

  for (const seed of seeds.slice(1)) {
    const value = evaluate(seed);
    const last = values[values.length - 1];
    reach(
      seed,
      value,
      value.map((each, i) => NEGLIGIBLE * Math.max(each, last[i])),
    );
  }
  return { times, values };
}
