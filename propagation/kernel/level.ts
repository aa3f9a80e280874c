// The permittivity at one height, and the matrix of Maxwell's equations there.
import {
  COMPLEX_BYTES,
  Complex,
  complex,
  get,
  minus,
  negated,
  over,
  plus,
  root,
  scale,
  set,
  shift,
  times,
} from './complex';

/** The entries of a level, in the order of `Level` in ../magnetoionic.ts. */
export const enum Level {
  xz,
  yz,
  zx,
  zy,
  inverseZz,
  xx,
  xy,
  yx,
  yy,
}
export const LEVEL_BYTES: usize = 9 * COMPLEX_BYTES;

/** The entries of T that are neither 0 nor 1. T23 is 1. */
export const enum Entry {
  t00,
  t01,
  t02,
  t10,
  t11,
  t12,
  t30,
  t31,
  t32,
}

/** ε = (air − P) I + i G [b]× + L b bᵀ with Ez eliminated. `terms` holds air − P, i G and L. */
export function writeLevel(level: usize, terms: usize, bx: f64, by: f64, bz: f64): void {
  const plain = get(terms, 0), skew = get(terms, 1), along = get(terms, 2); // prettier-ignore
  const inverseZz = over(complex(1, 0), plus(plain, scale(along, bz * bz)));
  const xz = times(plus(scale(along, bx * bz), scale(skew, by)), inverseZz);
  const yz = times(minus(scale(along, by * bz), scale(skew, bx)), inverseZz);
  const zx = minus(scale(along, bx * bz), scale(skew, by));
  const zy = plus(scale(along, by * bz), scale(skew, bx));
  set(level, Level.xz, xz);
  set(level, Level.yz, yz);
  set(level, Level.zx, times(zx, inverseZz));
  set(level, Level.zy, times(zy, inverseZz));
  set(level, Level.inverseZz, inverseZz);
  set(level, Level.xx, minus(plus(plain, scale(along, bx * bx)), times(xz, zx)));
  set(level, Level.xy, minus(minus(scale(along, bx * by), scale(skew, bz)), times(xz, zy)));
  set(level, Level.yx, minus(plus(scale(along, bx * by), scale(skew, bz)), times(yz, zx)));
  set(level, Level.yy, minus(plus(plain, scale(along, by * by)), times(yz, zy)));
}

/** The refractive indices of the two waves that travel straight up. */
export function writeVerticalIndices(level: usize, out: usize): void {
  const middle = scale(plus(get(level, Level.xx), get(level, Level.yy)), 0.5);
  const half = minus(get(level, Level.xx), middle);
  const split = root(plus(times(half, half), times(get(level, Level.xy), get(level, Level.yx))));
  set(out, 0, root(plus(middle, split)));
  set(out, 1, root(minus(middle, split)));
}

/** The same levels with the magnetic field's component along the path reversed. */
export function writeAdjointLevels(levels: usize, count: i32, out: usize): void {
  memory.copy(out, levels, count * LEVEL_BYTES);
  for (let i = 0; i < count; i++) {
    const from = levels + i * LEVEL_BYTES, to = out + i * LEVEL_BYTES; // prettier-ignore
    set(to, Level.xz, negated(get(from, Level.zx)));
    set(to, Level.zx, negated(get(from, Level.xz)));
    set(to, Level.yz, get(from, Level.zy));
    set(to, Level.zy, get(from, Level.yz));
    set(to, Level.xy, negated(get(from, Level.yx)));
    set(to, Level.yx, negated(get(from, Level.xy)));
  }
}

/** Maxwell's equations for e = (Hy, Ex, Ey, −Hx) are de/dz = −ik T e (Clemmow and Heading 1954). */
export function writeSystemMatrix(level: usize, S: Complex, T: usize): void {
  const minusS = negated(S);
  const minusS2 = times(S, minusS);
  set(T, Entry.t00, times(get(level, Level.xz), minusS));
  set(T, Entry.t01, get(level, Level.xx));
  set(T, Entry.t02, get(level, Level.xy));
  set(T, Entry.t10, shift(times(get(level, Level.inverseZz), minusS2), 1));
  set(T, Entry.t11, times(get(level, Level.zx), minusS));
  set(T, Entry.t12, times(get(level, Level.zy), minusS));
  set(T, Entry.t30, times(get(level, Level.yz), minusS));
  set(T, Entry.t31, get(level, Level.yx));
  set(T, Entry.t32, plus(get(level, Level.yy), minusS2));
}
