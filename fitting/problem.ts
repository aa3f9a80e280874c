// A fit as a problem in numbers: its residuals, their slopes, and the cost that is to be made least.
// The unknowns are those of the ionosphere, followed by those of the receivers.
import { Matrix } from 'ml-matrix';
import { sum } from '../common/series.js';
import { solvePositive } from '../solvers/bounded-step.js';
import type { Complex } from '../solvers/complex.js';
import { logChange, partOf, type Forward, type Prediction, type Sky } from './forward.js';
import { VARIANCE_FACTOR, redundancyOf, surpriseOf, weightsOf } from './noise.js';
import type { Receivers } from './receivers.js';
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
  /** Whether the predictions are at coarse accuracy. */
  readonly isRough: boolean;
  readonly residuals: Residuals;
}

/** What the cost depends on. */
export type Guess = Pick<Point, 'values' | 'receivers' | 'residuals'>;

/** One group of parameters, raised or lowered by their probes. */
export interface Nudge {
  readonly group: number;
  readonly sign: 1 | -1;
}

/** The coarse predictions at a point, and after a nudge. */
export interface Probe extends Nudge {
  readonly values: readonly number[];
  readonly base: readonly Prediction[];
  readonly nudged: readonly Prediction[];
}

/**
 * Of the changes to either side and their mean, the least. A jump on one side spares the other, and a
 * fault at the point itself spares the mean.
 */
function gentlest(sides: readonly Complex[]): Complex {
  const mean = sides.reduce((a, b) => a.plus(b)).scale(1 / sides.length);
  return sides.reduce((least, side) => (side.abs() < least.abs() ? side : least), mean);
}

export class Problem {
  /** The inverse of the prior's covariance, for all unknowns. */
  readonly precision: Matrix;

  constructor(
    readonly unknowns: Unknowns,
    readonly receivers: Receivers,
    readonly series: readonly DataSeries[],
    private readonly forward: Pick<Forward, 'predict' | 'hasModes'>,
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
    { values, predictions, isRough }: Pick<Point, 'values' | 'predictions' | 'isRough'>,
    given?: readonly number[],
  ): Point {
    const receivers = given ?? this.receivers.search(predictions);
    return {
      values,
      receivers,
      predictions,
      isRough,
      residuals: this.receivers.residuals(predictions, receivers),
    };
  }

  async pointAt(values: readonly number[], isRough: boolean): Promise<Point> {
    const { atEveryTime } = this.unknowns;
    const [predictions] = await this.forward.predict([await this.unknowns.skyAt(values)], {
      isRough,
      atEveryTime,
    });
    return this.pointWith({ values, predictions, isRough });
  }

  /**
   * What the slopes take. A mode sum jumps a little as a mode leaves the search, which would pass for
   * sensitivity. So the last descent looks to both sides.
   */
  nudges(isRough: boolean): Nudge[] {
    const groups = new Set(this.unknowns.parameters.map(({ group }) => group));
    const signs = isRough || !this.forward.hasModes ? ([1] as const) : ([1, -1] as const);
    return signs.flatMap((sign) => Array.from(groups, (group) => ({ group, sign })));
  }

  async probe(values: readonly number[], nudges: readonly Nudge[]): Promise<Probe[]> {
    if (nudges.length === 0) return [];
    const { parameters, atEveryTime } = this.unknowns;
    const skies: Sky[] = [await this.unknowns.skyAt(values)];
    for (const nudge of nudges)
      skies.push(
        await this.unknowns.skyAt(
          parameters.map(
            ({ group, probe }, p) => values[p] + (group === nudge.group ? nudge.sign * probe : 0),
          ),
        ),
      );
    const [base, ...nudged] = await this.forward.predict(skies, { isRough: true, atEveryTime });
    return nudges.map((nudge, n) => ({ ...nudge, values, base, nudged: nudged[n] }));
  }

  /** From probes of every group, made at the point or near it. */
  slopesAt(point: Point, probes: readonly Probe[]): Slopes {
    const { receivers } = this;
    const { parameters } = this.unknowns;
    const byGroup = new Map(
      probes.map(({ group }) => [group, probes.filter((each) => each.group === group)]),
    );
    return this.series.map(({ track, quantity }, s) => {
      const timesS = receivers.timesS(s, point.receivers);
      const changeBy = (group: number, timeS: number): Complex =>
        gentlest(
          (byGroup.get(group) ?? []).map(({ sign, base, nudged }) => {
            const at = point.isRough ? base : point.predictions;
            return logChange(at[track], base[track], nudged[track], timeS).scale(sign);
          }),
        );
      const ofReceivers = receivers.slopes(s, point.predictions, point.receivers);
      return timesS.map((timeS, i) => [
        ...parameters.flatMap(
          ({ group, probe, reachS: [fromS, toS] = [-Infinity, Infinity] }, p) =>
            timeS > fromS && timeS < toS
              ? [[p, partOf(changeBy(group, timeS), quantity) / probe] as const]
              : [],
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
  cost({ values, receivers, residuals }: Guess, redundancies: readonly number[]): number {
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
      const weights = weightsOf(weighted[s], this.series[s]);
      rows.forEach((row, i) => {
        const weight = weights[i] / redundancies[s];
        for (const [a, slope] of row) {
          downhill[a] += weight * slope * residuals[s][i];
          for (const [b, other] of row) curvature[a][b] += weight * slope * other;
        }
      });
    });
    return { curvature: new Matrix(curvature), downhill };
  }
}
