import { Matrix } from 'ml-matrix';
import { solvePositive } from '../solvers/bounded-step.js';
import type { Descent } from './descent.js';
import type { Problem } from './problem.js';
import type { Posterior } from './unknowns/unknowns.js';

/** The model's numerical error, in probes: 1% in nitric oxide. No interval is narrower. */
const OWN_ERROR = 0.2;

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
  const floors = covariance
    .diag()
    .map((_, i) => (OWN_ERROR * (problem.unknowns.parameters.at(i)?.probe ?? 0)) ** 2);
  return {
    best: [...point.values, ...point.receivers],
    covariance: Matrix.diag(floors).add(covariance),
    kernel: identity.sub(covariance.mmul(problem.precision)),
  };
}
