import { Matrix, solve } from 'ml-matrix';
import { sum } from '../common/series.js';

export interface Fit {
  readonly parameters: number[];
  readonly misfit: number;
}

export interface LeastSquares {
  /** Weighted, with any prior among them. */
  residuals(parameters: readonly number[]): Promise<number[]>;
  readonly start: readonly number[];
  /** For the finite differences. */
  readonly step: number;
  readonly iterations: number;
  onIteration?(fit: Fit): void;
}

/** The Levenberg-Marquardt method. */
export async function leastSquares(problem: LeastSquares): Promise<Fit> {
  const { step } = problem;
  const misfitOf = (residuals: number[]): number => sum(residuals.map((r) => r * r));
  let parameters = [...problem.start];
  let residuals = await problem.residuals(parameters);
  let damping = 0.1;
  for (let iteration = 0; iteration < problem.iterations; iteration++) {
    const [here, misfit] = [residuals, misfitOf(residuals)];
    const moved: number[][] = [];
    for (const j of parameters.keys())
      moved.push(await problem.residuals(parameters.with(j, parameters[j] + step)));
    const slopes = new Matrix(moved.map((column) => column.map((r, i) => (r - here[i]) / step)));
    const curvature = slopes.mmul(slopes.transpose());
    const downhill = slopes.mmul(Matrix.columnVector(here)).neg();
    for (; residuals === here && damping < 1e3; damping *= 5) {
      const change = solve(
        Matrix.diag(curvature.diag()).mul(damping).add(curvature),
        downhill,
      ).to1DArray();
      // Near a bound a whole step overshoots, so shorter ones are tried as well.
      const from = parameters;
      for (const share of [1, 0.7, 0.45]) {
        const trial = from.map((p, i) => p + share * change[i]);
        const after = await problem.residuals(trial);
        if (misfitOf(after) < misfitOf(residuals)) [parameters, residuals] = [trial, after];
      }
      if (residuals !== here) damping /= 15;
    }
    problem.onIteration?.({ parameters, misfit: misfitOf(residuals) });
    if (misfitOf(residuals) > 0.998 * misfit) break;
  }
  return { parameters, misfit: misfitOf(residuals) };
}
