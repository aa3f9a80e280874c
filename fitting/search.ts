// The search for the best fit. Waves interfere, so the cost has more than one hollow. The descent
// starts from the best of several guesses; while it leaves more than noise, other hollows are sought.
import { range } from '../common/series.js';
import { ROUGH_REDUNDANCY, descend, lengthOf, linearlyMoved, type Descent } from './descent.js';
import { isOnlyNoise } from './noise.js';
import { posteriorOf } from './posterior.js';
import type { Point, Problem } from './problem.js';
import { deviationOf } from './unknowns/unknowns.js';

const MOST_DESCENTS = 4;
/** Points this near each other, in longest steps, are in one hollow. */
const SAME_HOLLOW = 0.2;
/**
 * A parameter that the data hold this tightly turns some wave quickly, and may have hollows close by.
 * The tightest few are moved by multiples of a stride. All are in longest steps.
 */
const JUMPS = { deviation: 0.06, parameters: 2, stride: 0.3, most: 1.2 };
/** A point may be in another hollow if it costs less than this part of what one hollow would make it. */
const PROMISING = 0.5;
/** Another hollow is a rival if it costs no more than this above the best. */
const RIVAL_COST = 2;

export interface Step {
  /** 0 for the first guess. */
  readonly descent: number;
  readonly point: Point;
}

export interface Search extends Descent {
  /** At the first guess. */
  readonly before: Point;
  readonly starts: number;
  /** Whether a hollow well outside the intervals fits about as well. */
  readonly hasRival: boolean;
}

interface Hollow {
  readonly rough: Descent;
  readonly exact: Descent;
}

/** Points are compared under the redundancies of the one that lies nearest the data. */
function costsOf(problem: Problem, points: readonly Point[]): number[] {
  const plain = points.map((point) =>
    problem.cost(
      point,
      problem.series.map(() => 1),
    ),
  );
  const redundancies = problem.redundancies(points[plain.indexOf(Math.min(...plain))].residuals);
  return points.map((point) => problem.cost(point, redundancies));
}

function cheapest(problem: Problem, points: readonly Point[]): Point {
  const costs = costsOf(problem, points);
  return points[costs.indexOf(Math.min(...costs))];
}

/** How much more `other` costs. */
function excessOver(problem: Problem, best: Descent, other: Descent): number {
  const [least, cost] = costsOf(problem, [best.point, other.point]);
  return cost - least;
}

function jumpsFrom(problem: Problem, hollow: Descent): number[][] {
  const { parameters, atEveryTime } = problem.unknowns;
  const { values } = hollow.point;
  // Against time, the tracked start has already tried every state.
  if (atEveryTime) return [];
  const posterior = posteriorOf(problem, hollow);
  return parameters
    .map((parameter, p) => ({
      ...parameter,
      p,
      deviation: deviationOf(posterior, p) / parameter.mostStep,
    }))
    .filter(({ deviation }) => deviation < JUMPS.deviation)
    .sort((a, b) => a.deviation - b.deviation)
    .slice(0, JUMPS.parameters)
    .flatMap(({ p, mostStep, low, high }) =>
      range(JUMPS.stride, JUMPS.most, JUMPS.stride)
        .flatMap((jump) => [values[p] - jump * mostStep, values[p] + jump * mostStep])
        .filter((value) => value > low && value < high)
        .map((value) => values.with(p, value)),
    );
}

/** The points that one hollow does not account for. */
function promising(
  problem: Problem,
  { point, probes }: Descent,
  points: readonly Point[],
): Point[] {
  const slopes = problem.slopesAt(point, probes);
  const redundancies = problem.redundancies(point.residuals, ROUGH_REDUNDANCY);
  const least = problem.cost(point, redundancies);
  return points.filter((other) => {
    const step = [...other.values, ...other.receivers].map(
      (value, i) => value - [...point.values, ...point.receivers][i],
    );
    const expected = problem.cost(linearlyMoved(point, slopes, step), redundancies) - least;
    return problem.cost(other, redundancies) - least < PROMISING * expected;
  });
}

export async function search(problem: Problem, onStep: (step: Step) => void): Promise<Search> {
  const zeros = problem.unknowns.parameters.map(() => 0);
  const before = await problem.pointAt(zeros, false);
  onStep({ descent: 0, point: before });
  const roughly = async (guesses: readonly number[][]): Promise<Point[]> => {
    const points: Point[] = [];
    for (const values of guesses) points.push(await problem.pointAt(values, true));
    return points;
  };
  let untried =
    zeros.length > 0 ? await roughly([zeros, ...(await problem.unknowns.otherStarts())]) : [before];
  const hollows: Descent[] = [];
  const isKnown = ({ values }: Point): boolean =>
    hollows.some(({ point }) => lengthOf(problem, point.values, values) < SAME_HOLLOW);
  let [iterations, starts] = [0, 0];

  /** Each hollow is found at coarse accuracy, and finished if it may be the deepest or a rival. */
  const finished: Hollow[] = [];
  let best: Hollow | undefined;
  for (let candidates = untried; candidates.length > 0 && starts < MOST_DESCENTS;) {
    const start = cheapest(problem, candidates);
    const descent = ++starts;
    const report = (point: Point): void => {
      onStep({ descent, point });
    };
    const rough = await descend(problem, start, {
      isRough: true,
      onStep: report,
      isKnown,
      probes: best?.rough.probes,
    });
    iterations += rough.iterations;
    untried = untried.filter((point) => point !== start);
    const isNew = !isKnown(rough.point);
    if (isNew) hollows.push(rough);
    if (isNew && (!best || excessOver(problem, best.rough, rough) < RIVAL_COST)) {
      const from =
        zeros.length > 0 ? await problem.pointAt(rough.point.values, false) : rough.point;
      const exact = await descend(problem, from, {
        isRough: false,
        onStep: report,
        probes: rough.probes,
      });
      iterations += exact.iterations;
      finished.push({ rough, exact });
      if (!best || excessOver(problem, best.exact, exact) < 0) {
        best = { rough, exact };
        if (problem.series.every((series, s) => isOnlyNoise(exact.point.residuals[s], series)))
          break;
        if (starts < MOST_DESCENTS) untried.push(...(await roughly(jumpsFrom(problem, rough))));
      }
    }
    candidates = promising(
      problem,
      (best ?? { rough }).rough,
      untried.filter((point) => !isKnown(point)),
    );
  }
  if (!best) throw new Error('the first descent always ends in a new hollow');

  const deepest = best.exact;
  const posterior = posteriorOf(problem, deepest);
  const hasRival = finished.some(
    ({ exact }) =>
      excessOver(problem, deepest, exact) < RIVAL_COST &&
      exact.point.values.some(
        (value, p) => Math.abs(value - deepest.point.values[p]) > 3 * deviationOf(posterior, p),
      ),
  );
  return { ...deepest, iterations, before, starts, hasRival };
}
