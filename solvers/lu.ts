import { complexAt, packComplex, type Complex } from './complex.js';

/** Σ a[row + j] b[j] from j = `from` to before `to`, in two sums that need not wait for each other. */
function rowTimes(a: Float64Array, row: number, b: Float64Array, from: number, to: number): number {
  let even = 0, odd = 0, j = from; // prettier-ignore
  for (; j + 1 < to; j += 2) {
    even += a[row + j] * b[j];
    odd += a[row + j + 1] * b[j + 1];
  }
  return j < to ? even + odd + a[row + j] * b[j] : even + odd;
}

/** LU factors of a small dense matrix with partial pivoting, kept for repeated solves. */
export class DenseLu {
  /** Fill this row by row, then call `factor`. */
  readonly matrix: Float64Array;
  private readonly pivots: Int32Array;

  constructor(private readonly size: number) {
    this.matrix = new Float64Array(size * size);
    this.pivots = new Int32Array(size);
  }

  /** A singular matrix leaves infinities, which show in every later solution. */
  factor(): void {
    const { matrix: a, size: n, pivots } = this;
    for (let k = 0; k < n; k++) {
      let pivot = k;
      for (let i = k + 1; i < n; i++) {
        if (Math.abs(a[i * n + k]) > Math.abs(a[pivot * n + k])) pivot = i;
      }
      pivots[k] = pivot;
      for (let j = 0; pivot !== k && j < n; j++) {
        const held = a[k * n + j];
        a[k * n + j] = a[pivot * n + j];
        a[pivot * n + j] = held;
      }
      const inverse = 1 / a[k * n + k];
      a[k * n + k] = inverse;
      for (let i = k + 1; i < n; i++) {
        const multiplier = (a[i * n + k] *= inverse);
        if (multiplier === 0) continue;
        for (let to = i * n + k + 1, from = k * n + k + 1, end = (k + 1) * n; from < end;)
          a[to++] -= multiplier * a[from++];
      }
    }
  }

  /** Replaces the right-hand side `b` by the solution. */
  solve(b: Float64Array): void {
    const { matrix: a, size: n, pivots } = this;
    for (let i = 0; i < n; i++) {
      const value = b[pivots[i]];
      b[pivots[i]] = b[i];
      b[i] = value - rowTimes(a, i * n, b, 0, i);
    }
    for (let i = n - 1; i >= 0; i--) b[i] = (b[i] - rowTimes(a, i * n, b, i + 1, n)) * a[i * n + i];
  }
}

/** Factors a complex matrix, as a real one of twice the size, and returns its solver. */
export function complexSolver(
  matrix: readonly (readonly Complex[])[],
): (rightSide: readonly Complex[]) => Complex[] {
  const size = 2 * matrix.length;
  const lu = new DenseLu(size);
  matrix.forEach((row, i) => {
    row.forEach(({ re, im }, j) => {
      const at = 2 * i * size + 2 * j;
      lu.matrix[at] = lu.matrix[at + size + 1] = re;
      lu.matrix[at + 1] = -im;
      lu.matrix[at + size] = im;
    });
  });
  lu.factor();
  const solution = new Float64Array(size);
  return (rightSide) => {
    solution.set(packComplex(rightSide));
    lu.solve(solution);
    return rightSide.map((_, i) => complexAt(solution, i));
  };
}
