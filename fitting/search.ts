// The search for the best fit. Modes interfere, so the cost has more than one hollow: several guesses
// are tried at coarse accuracy, and the best descent is then finished at the scenario's own.
import { indexOfMax } from '../common/series.js';
import { descend, lengthOf, type Descent } from './descent.js';
import { LEAST_NOISE, SCALE_PER_DEVIATION, scaleOf, whiteNoiseOf } from './noise.js';
import type { Point, Problem } from './problem.js';
import type { Quantity } from './tracks.js';

const MOST_DESCENTS = 3;
/** A descent that comes this near the end of an earlier one, in longest steps, would end there too. */
const SAME_HOLLOW = 0.35;
/** A misfit within this factor of the noise leaves nothing for another start to find. */
const DOWN_TO_NOISE = 1.25;
/** The error of the coarse solutions, in units of `LEAST_NOISE`. */
const ROUGHNESS = 3;

export interface Step {
  /** Counts the descents from 1; the last one is at the scenario's accuracy. */
  readonly descent: number;
  readonly point: Point;
}

export interface Search extends Descent {
  /** At the first guess. */
  readonly before: Point;
  readonly starts: number;
}

/** The size of a series' residuals, outliers aside, and the part of it that is plain noise. */
export function misfitOf(
  residuals: readonly number[],
  quantity: Quantity,
): { misfit: number; noise: number } {
  return {
    misfit: scaleOf(residuals, quantity) / SCALE_PER_DEVIATION,
    noise: whiteNoiseOf(residuals, quantity),
  };
}

function isDownToNoise({ series }: Problem, { residuals }: Point): boolean {
  return series.every(({ quantity }, s) => {
    const { misfit, noise } = misfitOf(residuals[s], quantity);
    return misfit <= DOWN_TO_NOISE * Math.hypot(noise, ROUGHNESS * LEAST_NOISE[quantity]);
  });
}

/** Best first. Points are compared under the redundancies of the one that lies nearest the data. */
function ranked<T extends { point: Point }>(problem: Problem, entries: readonly T[]): T[] {
  const ones = problem.series.map(() => 1);
  const nearest = entries[indexOfMax(entries.map(({ point }) => -problem.cost(point, ones)))];
  const redundancies = problem.redundancies(nearest.point.residuals);
  return entries
    .map((entry) => ({ entry, cost: problem.cost(entry.point, redundancies) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ entry }) => entry);
}

export async function search(problem: Problem, onStep: (step: Step) => void): Promise<Search> {
  const zeros = problem.unknowns.parameters.map(() => 0);
  const before = await problem.pointAt(zeros, false);
  onStep({ descent: 0, point: before });
  const descents: Descent[] = [];
  if (zeros.length > 0) {
    const starts: { point: Point }[] = [];
    for (const values of [zeros, ...(await problem.unknowns.otherStarts())])
      starts.push({ point: await problem.pointAt(values, true) });
    for (const { point: start } of ranked(problem, starts).slice(0, MOST_DESCENTS)) {
      const descent = await descend(problem, start, {
        isRough: true,
        onStep(point) {
          onStep({ descent: descents.length + 1, point });
          const isKnown = descents.some(
            (each) => lengthOf(problem, each.point.values, point.values) < SAME_HOLLOW,
          );
          return isKnown ? 'stop' : 'go on';
        },
      });
      descents.push(descent);
      if (isDownToNoise(problem, descent.point)) break;
    }
  }

  const rough = descents.length > 0 ? ranked(problem, descents)[0] : undefined;
  const last = await descend(
    problem,
    rough ? await problem.pointAt(rough.point.values, false) : before,
    {
      isRough: false,
      probed: rough?.probed,
      onStep(point) {
        onStep({ descent: descents.length + 1, point });
        return 'go on';
      },
    },
  );
  const iterations = descents.reduce((total, each) => total + each.iterations, last.iterations);
  return { ...last, iterations, before, starts: Math.max(1, descents.length) };
}
