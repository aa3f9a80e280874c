// One Levenberg-Marquardt step of a least-squares problem whose unknowns have bounds.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { NumericalError } from '../common/errors.js';
import { clamp } from '../common/series.js';

/** Solves with a symmetric, positive definite matrix, whatever the units of its rows. */
export function solvePositive(matrix: Matrix, rightSide: Matrix): Matrix {
  const scales = matrix.diag().map((value) => 1 / Math.sqrt(value));
  const scaled = matrix.clone().mulRowVector(scales).mulColumnVector(scales);
  const factors = new CholeskyDecomposition(Matrix.add(scaled, scaled.transpose()).div(2));
  if (!factors.isPositiveDefinite())
    throw new NumericalError('the unknowns of the fit cannot be told apart');
  return factors.solve(rightSide.clone().mulColumnVector(scales)).mulColumnVector(scales);
}

/**
 * The step d that makes d·curvature·d/2 − downhill·d least, with each part within its limits. An
 * unknown that would leave them is held there, and the others are solved again.
 */
export function boundedStep(
  curvature: Matrix,
  downhill: readonly number[],
  limits: readonly (readonly [low: number, high: number])[] = [],
): number[] {
  const step = downhill.map(() => 0);
  for (let free = [...downhill.keys()]; free.length > 0;) {
    const pull = curvature.mmul(Matrix.columnVector(step));
    const left = Matrix.columnVector(free.map((i) => downhill[i] - pull.get(i, 0)));
    const solved = solvePositive(curvature.selection(free, free), left).to1DArray();
    const held = free.map((i, f) => clamp(solved[f], ...(limits.at(i) ?? [-Infinity, Infinity])));
    const inside = free.filter((_, f) => held[f] === solved[f]);
    const isDone = inside.length === free.length;
    free.forEach((i, f) => (step[i] = isDone || held[f] !== solved[f] ? held[f] : 0));
    free = isDone ? [] : inside;
  }
  return step;
}
