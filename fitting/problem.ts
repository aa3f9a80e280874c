// A fit as a problem in numbers: its residuals, their slopes, and the cost that is to be made least.
// The unknowns are those of the ionosphere, followed by those of the receivers.
import { Matrix } from 'ml-matrix';
import { sum } from '../common/series.js';
import { solvePositive } from '../solvers/bounded-step.js';
import type { Forward, Prediction, Sky } from './forward.js';
import { VARIANCE_FACTOR, redundancyOf, scaleOf, surpriseOf, weightOf } from './noise.js';
import { gapBetween, type Receivers } from './receivers.js';
import type { DataSeries } from './tracks.js';
import type { Unknowns } from './unknowns/unknowns.js';

/** Keeps a receiver's unknown finite where the data say nothing of it, as of a clock by steady light. */
const VAGUE_DEVIATION = 1e4;
/** Keeps the prior invertible where fitted heights lie very close. */
const NUGGET = 1e-6;

/** For each series. */
export type Residuals = readonly (readonly number[])[];
/** For each series and value: the unknowns that move its prediction, and by how much. */
export type Slopes = readonly (readonly (readonly (readonly [place: number, slope: number])[])[])[];

export interface Point {
  readonly values: readonly number[];
  readonly receivers: readonly number[];
  readonly predictions: readonly Prediction[];
  readonly residuals: Residuals;
}

/** The predictions at a point, and with one group of its parameters raised by their probes. */
export interface Probe {
  readonly values: readonly number[];
  readonly base: readonly Prediction[];
  readonly raised: readonly Prediction[];
}

export class Problem {
  /** The inverse of the prior's covariance, for all unknowns. */
  readonly precision: Matrix;

  constructor(
    readonly unknowns: Unknowns,
    readonly receivers: Receivers,
    readonly series: readonly DataSeries[],
    private readonly forward: Pick<Forward, 'predict'>,
  ) {
    const { prior } = unknowns;
    this.precision = Matrix.eye(prior.rows + receivers.count).div(VAGUE_DEVIATION ** 2);
    if (prior.rows > 0) {
      const firm = Matrix.diag(prior.diag()).mul(NUGGET).add(prior);
      this.precision.setSubMatrix(solvePositive(firm, Matrix.eye(prior.rows)), 0, 0);
    }
  }

  /** With the receivers' unknowns as given, or else as a full search finds them. */
  pointWith(
    { values, predictions }: Pick<Point, 'values' | 'predictions'>,
    given?: readonly number[],
  ): Point {
    const receivers = given ?? this.receivers.search(predictions);
    return {
      values,
      receivers,
      predictions,
      residuals: this.receivers.residuals(predictions, receivers),
    };
  }

  async pointAt(values: readonly number[], isRough: boolean): Promise<Point> {
    const { atEveryTime } = this.unknowns;
    const [predictions] = await this.forward.predict([await this.unknowns.skyAt(values)], {
      isRough,
      atEveryTime,
    });
    return this.pointWith({ values, predictions });
  }

  /** A probe for each of the groups. */
  async probe(values: readonly number[], groups: readonly number[]): Promise<Probe[]> {
    if (groups.length === 0) return [];
    const { parameters, atEveryTime } = this.unknowns;
    const skies: Sky[] = [await this.unknowns.skyAt(values)];
    for (const g of groups)
      skies.push(
        await this.unknowns.skyAt(
          parameters.map(({ group, probe }, p) => values[p] + (group === g ? probe : 0)),
        ),
      );
    const [base, ...raised] = await this.forward.predict(skies, { isRough: true, atEveryTime });
    return raised.map((each) => ({ values, base, raised: each }));
  }

  /** From a probe of every group, made at the point or near it. */
  slopesAt(point: Point, probes: readonly Probe[]): Slopes {
    const { receivers } = this;
    const { parameters } = this.unknowns;
    return this.series.map((series, s) => {
      const changes = probes.map(({ base, raised }) => {
        const before = receivers.predicted(s, base, point.receivers);
        return receivers
          .predicted(s, raised, point.receivers)
          .map((value, i) => gapBetween(series, value, before[i]));
      });
      const ofReceivers = receivers.slopes(s, point.predictions, point.receivers);
      return receivers
        .timesS(s, point.receivers)
        .map((timeS, i) => [
          ...parameters.flatMap(
            ({ group, probe, reachS: [fromS, toS] = [-Infinity, Infinity] }, p) =>
              timeS > fromS && timeS < toS ? [[p, changes[group][i] / probe] as const] : [],
          ),
          ...ofReceivers[i].map(([place, slope]) => [parameters.length + place, slope] as const),
        ]);
    });
  }

  /** How many values of each series count as one. */
  redundancies(residuals: Residuals, most = Infinity): number[] {
    return residuals.map(
      (each, s) => VARIANCE_FACTOR * Math.min(most, redundancyOf(each, this.series[s])),
    );
  }

  /** Minus the log of the posterior. A change of 1/2 is one standard deviation. */
  cost(
    { values, receivers, residuals }: Omit<Point, 'predictions'>,
    redundancies: readonly number[],
  ): number {
    const all = Matrix.rowVector([...values, ...receivers]);
    const ofData = residuals.map((each, s) => surpriseOf(each, this.series[s]) / redundancies[s]);
    return sum(ofData) + all.mmul(this.precision).dot(all) / 2;
  }

  /** The cost's Gauss-Newton curvature and its way down, with each value weighted as in `weighted`. */
  normalEquations(
    { values, receivers, residuals }: Point,
    slopes: Slopes,
    redundancies: readonly number[],
    weighted = residuals,
  ): { curvature: Matrix; downhill: number[] } {
    const curvature = this.precision.to2DArray();
    const downhill = Matrix.rowVector([...values, ...receivers])
      .mmul(this.precision)
      .neg()
      .to1DArray();
    slopes.forEach((rows, s) => {
      const scale = scaleOf(weighted[s], this.series[s]);
      rows.forEach((row, i) => {
        const weight = weightOf(weighted[s][i], scale) / (scale ** 2 * redundancies[s]);
        for (const [a, slope] of row) {
          downhill[a] += weight * slope * residuals[s][i];
          for (const [b, other] of row) curvature[a][b] += weight * slope * other;
        }
      });
    });
    return { curvature: new Matrix(curvature), downhill };
  }
}
