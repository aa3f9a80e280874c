// LU factors of a dense matrix with partial pivoting, two entries at a time. The matrix is stored
// column by column, so that both factoring and solving only ever subtract one column from another.
// Row k changes places with row pivots[k], and the diagonal holds the pivots' inverses.

const REAL_BYTES: usize = 8;

export function firstFreeByte(): usize {
  return __heap_base;
}

function get(array: usize, i: i32): f64 {
  return load<f64>(array + REAL_BYTES * i);
}

function set(array: usize, i: i32, value: f64): void {
  store<f64>(array + REAL_BYTES * i, value);
}

function swap(array: usize, i: i32, j: i32): void {
  const held = get(array, i);
  set(array, i, get(array, j));
  set(array, j, held);
}

/** Takes `times` the entries of `column` off those of `target`, from `from` to before `to`. */
function subtract(target: usize, column: usize, times: f64, from: i32, to: i32): void {
  const factor = f64x2.splat(times);
  let i = from;
  if (i & 1 && i < to) {
    set(target, i, get(target, i) - times * get(column, i));
    i++;
  }
  for (; i + 1 < to; i += 2) {
    const at = REAL_BYTES * i;
    const part = f64x2.mul(factor, v128.load(column + at));
    v128.store(target + at, f64x2.sub(v128.load(target + at), part));
  }
  if (i < to) set(target, i, get(target, i) - times * get(column, i));
}

export function transpose(matrix: usize, n: i32): void {
  for (let i = 1; i < n; i++) for (let j = 0; j < i; j++) swap(matrix, i * n + j, j * n + i);
}

export function factor(matrix: usize, n: i32, pivots: usize): void {
  for (let k = 0; k < n; k++) {
    const column = matrix + REAL_BYTES * k * n;
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (abs(get(column, i)) > abs(get(column, pivot))) pivot = i;
    set(pivots, k, pivot);
    for (let j = 0; pivot != k && j < n; j++) swap(matrix, j * n + k, j * n + pivot);
    const inverse = 1 / get(column, k);
    set(column, k, inverse);
    for (let i = k + 1; i < n; i++) set(column, i, get(column, i) * inverse);
    for (let j = k + 1; j < n; j++) {
      const later = matrix + REAL_BYTES * j * n;
      if (get(later, k) != 0) subtract(later, column, get(later, k), k + 1, n);
    }
  }
}

export function solve(matrix: usize, n: i32, pivots: usize, b: usize): void {
  for (let k = 0; k < n; k++) swap(b, k, i32(get(pivots, k)));
  for (let k = 0; k < n; k++) subtract(b, matrix + REAL_BYTES * k * n, get(b, k), k + 1, n);
  for (let k = n - 1; k >= 0; k--) {
    const column = matrix + REAL_BYTES * k * n;
    set(b, k, get(b, k) * get(column, k));
    subtract(b, column, get(b, k), 0, k);
  }
}
