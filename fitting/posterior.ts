import { Matrix } from 'ml-matrix';
import { solvePositive } from '../solvers/bounded-step.js';
import type { Descent } from './descent.js';
import type { Problem } from './problem.js';
import type { Posterior } from './unknowns/unknowns.js';

/** Of all unknowns, from the model made linear at the end of a descent (Rodgers 2000). */
export function posteriorOf(problem: Problem, { point, probes }: Descent): Posterior {
  const slopes = problem.slopesAt(point, probes);
  const { curvature } = problem.normalEquations(
    point,
    slopes,
    problem.redundancies(point.residuals),
  );
  const identity = Matrix.eye(curvature.rows);
  const covariance = solvePositive(curvature, identity);
  return {
    best: [...point.values, ...point.receivers],
    covariance,
    kernel: identity.sub(covariance.mmul(problem.precision)),
  };
}
