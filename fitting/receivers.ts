// The unknowns of the receivers: each series' gain or phase offset, and if asked for, each phase's
// drift and each clock's error. They cost no radio solution, so they are searched for in full.
import { RADIANS_PER_DEGREE } from '../common/constants.js';
import { indexOfMax, mean, median, range, sum, wrap } from '../common/series.js';
import type { Prediction } from './forward.js';
import { LEAST_NOISE } from './noise.js';
import type { Data, DataSeries } from './tracks.js';

const CLOCK = { candidates: 45, probeS: 15 };
/** Drifts are tried in steps of this many degrees over the whole series, so many to either side. */
const DRIFT = { stepDeg: 30, steps: 24, lag: 5 };

/** Where a series' unknowns stand among those of all receivers. */
interface Places {
  readonly offset: number;
  readonly drift?: number;
  readonly clock?: number;
}

/** The difference of two values of a series; phases differ by at most half a turn. */
export function gapBetween({ quantity }: DataSeries, a: number, b: number): number {
  return quantity === 'phase' ? wrap(a - b) : a - b;
}

function hoursFromMiddle({ timesS }: DataSeries): number[] {
  const middleS = (timesS[0] + timesS[timesS.length - 1]) / 2;
  return timesS.map((timeS) => (timeS - middleS) / 3600);
}

function resultantOf(anglesDeg: readonly number[]): { size: number; angleDeg: number } {
  const [x, y] = [Math.cos, Math.sin].map((part) =>
    sum(anglesDeg.map((deg) => part(deg * RADIANS_PER_DEGREE))),
  );
  return { size: Math.hypot(x, y), angleDeg: Math.atan2(y, x) / RADIANS_PER_DEGREE };
}

/** The drift that best lines the misses up, near the one that their steps suggest. */
function driftOf(missesDeg: readonly number[], hours: readonly number[]): number {
  const lag = Math.min(DRIFT.lag, hours.length >> 1);
  const usual = median(
    missesDeg.slice(lag).map((miss, i) => wrap(miss - missesDeg[i]) / (hours[i + lag] - hours[i])),
  );
  const step = DRIFT.stepDeg / (hours[hours.length - 1] - hours[0]);
  const drifts = range(-DRIFT.steps, DRIFT.steps, 1).map((n) => usual + n * step);
  const sizes = drifts.map(
    (drift) => resultantOf(missesDeg.map((miss, i) => miss - drift * hours[i])).size,
  );
  return drifts[indexOfMax(sizes)];
}

export class Receivers {
  readonly count: number;
  readonly places: readonly Places[];
  private readonly hours: readonly number[][];

  constructor(
    private readonly data: Pick<Data, 'series'> & { tracks: readonly { clock: string }[] },
    withDrift: boolean,
    /** 0 if the clocks are trusted. */
    readonly clockRangeS: number,
  ) {
    let count = 0;
    const clocks = new Map(
      [...new Set(data.tracks.map(({ clock }) => clock))].map((clock) => [
        clock,
        clockRangeS > 0 ? count++ : undefined,
      ]),
    );
    this.places = data.series.map(({ quantity, track }) => ({
      offset: count++,
      drift: withDrift && quantity === 'phase' ? count++ : undefined,
      clock: clocks.get(data.tracks[track].clock),
    }));
    this.count = count;
    this.hours = data.series.map(hoursFromMiddle);
  }

  /** The true times of a series' values. */
  timesS(s: number, unknowns: readonly number[]): number[] {
    const { clock } = this.places[s];
    return this.data.series[s].timesS.map(
      (timeS) => timeS + (clock === undefined ? 0 : unknowns[clock]),
    );
  }

  predicted(s: number, predictions: readonly Prediction[], unknowns: readonly number[]): number[] {
    const { track, quantity } = this.data.series[s];
    return this.timesS(s, unknowns).map(predictions[track][quantity]);
  }

  /** Recorded less predicted, for each series. */
  residuals(predictions: readonly Prediction[], unknowns: readonly number[]): number[][] {
    return this.data.series.map((series, s) => {
      const { offset, drift } = this.places[s];
      const perHour = drift === undefined ? 0 : unknowns[drift];
      return this.predicted(s, predictions, unknowns).map((value, i) =>
        gapBetween(series, series.values[i], value + unknowns[offset] + perHour * this.hours[s][i]),
      );
    });
  }

  /** For each value of a series: the unknowns that move its prediction, and by how much. */
  slopes(
    s: number,
    predictions: readonly Prediction[],
    unknowns: readonly number[],
  ): [place: number, slope: number][][] {
    const { offset, drift, clock } = this.places[s];
    const { track, quantity } = this.data.series[s];
    const at = predictions[track][quantity];
    return this.timesS(s, unknowns).map((timeS, i) => {
      const slopes: [number, number][] = [[offset, 1]];
      if (drift !== undefined) slopes.push([drift, this.hours[s][i]]);
      if (clock !== undefined)
        slopes.push([
          clock,
          (at(timeS + CLOCK.probeS) - at(timeS - CLOCK.probeS)) / (2 * CLOCK.probeS),
        ]);
      return slopes;
    });
  }

  /** The unknowns that best lay the recordings on the predictions. */
  search(predictions: readonly Prediction[]): number[] {
    const unknowns = new Array<number>(this.count).fill(0);
    const shiftsS =
      this.clockRangeS > 0
        ? range(-CLOCK.candidates, CLOCK.candidates, 1).map(
            (n) => (n * this.clockRangeS) / CLOCK.candidates,
          )
        : [0];
    for (const clock of new Set(this.places.map((places) => places.clock))) {
      const own = [...this.places.keys()].filter((s) => this.places[s].clock === clock);
      const lay = (shiftS: number): number => {
        if (clock !== undefined) unknowns[clock] = shiftS;
        return -sum(own.map((s) => this.level(s, predictions, unknowns)));
      };
      lay(shiftsS[indexOfMax(shiftsS.map(lay))]);
    }
    return unknowns;
  }

  /** Sets a series' offset and drift, and gives a measure of what is left. */
  private level(s: number, predictions: readonly Prediction[], unknowns: number[]): number {
    const series = this.data.series[s];
    const { offset, drift } = this.places[s];
    let misses = this.predicted(s, predictions, unknowns).map(
      (value, i) => series.values[i] - value,
    );
    if (drift !== undefined) {
      unknowns[drift] = driftOf(misses, this.hours[s]);
      misses = misses.map((miss, i) => miss - unknowns[drift] * this.hours[s][i]);
    }
    const centre = series.quantity === 'phase' ? resultantOf(misses).angleDeg : 0;
    unknowns[offset] = centre + median(misses.map((miss) => gapBetween(series, miss, centre)));
    const spread = mean(misses.map((miss) => Math.abs(gapBetween(series, miss, unknowns[offset]))));
    return misses.length * Math.log(LEAST_NOISE[series.quantity] + spread);
  }
}
