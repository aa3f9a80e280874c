// The kernel that follows one field upward through the plasma.
import type { Complex } from '../solvers/complex.js';
import type { Layers } from './layers.js';
import type { Level } from './magnetoionic.js';
import { MINORS_SIZE } from './minors.js';

/** Reals in a field e = (Hy, Ex, Ey, −Hx). */
export const FIELD_SIZE = 8;

/** out = −i T e, with T as in `systemMatrix`. `out[8]` and `out[9]` receive Ez. */
// prettier-ignore
function fieldSlopes(level: Level, sR: number, sI: number, e: Float64Array, out: Float64Array): void {
  const { xz, yz, zx, zy, inverseZz, xx, xy, yx, yy } = level;
  const hR = e[0], hI = e[1], xR = e[2], xI = e[3], yR = e[4], yI = e[5];
  const shR = sR * hR - sI * hI, shI = sR * hI + sI * hR;
  const s2R = sR * sR - sI * sI, s2I = 2 * sR * sI;
  const zR = -(inverseZz.re * shR - inverseZz.im * shI + zx.re * xR - zx.im * xI + zy.re * yR - zy.im * yI);
  const zI = -(inverseZz.re * shI + inverseZz.im * shR + zx.re * xI + zx.im * xR + zy.re * yI + zy.im * yR);
  out[1] = xz.re * shR - xz.im * shI - xx.re * xR + xx.im * xI - xy.re * yR + xy.im * yI;
  out[0] = -xz.re * shI - xz.im * shR + xx.re * xI + xx.im * xR + xy.re * yI + xy.im * yR;
  out[3] = -(hR + sR * zR - sI * zI);
  out[2] = hI + sR * zI + sI * zR;
  out[5] = -e[6];
  out[4] = e[7];
  out[7] = yz.re * shR - yz.im * shI - yx.re * xR + yx.im * xI - (yy.re - s2R) * yR + (yy.im - s2I) * yI;
  out[6] = -yz.re * shI - yz.im * shR + yx.re * xI + yx.im * xR + (yy.re - s2R) * yI + (yy.im - s2I) * yR;
  out[8] = zR;
  out[9] = zI;
}

const trial = new Float64Array(FIELD_SIZE + 2);
const k1 = new Float64Array(FIELD_SIZE + 2);
const k2 = new Float64Array(FIELD_SIZE + 2);
const k3 = new Float64Array(FIELD_SIZE + 2);
const k4 = new Float64Array(FIELD_SIZE + 2);
const ROW = [0, 0, 0, 2, 2, 4];
const COLUMN = [2, 4, 6, 4, 6, 6];

/** Replaces e by M Mᴴ e / Σ|m|², its part in the plane whose minors form the skew matrix M. */
function project(minors: Float64Array, at: number, e: Float64Array): void {
  let norm = 0;
  for (let i = 0; i < FIELD_SIZE; i++) trial[i] = 0;
  for (let p = 0; p < 6; p++) {
    const re = minors[at + 2 * p], im = minors[at + 2 * p + 1], i = ROW[p], j = COLUMN[p]; // prettier-ignore
    norm += re * re + im * im;
    trial[j] += re * e[i] + im * e[i + 1];
    trial[j + 1] += re * e[i + 1] - im * e[i];
    trial[i] -= re * e[j] + im * e[j + 1];
    trial[i + 1] -= re * e[j + 1] - im * e[j];
  }
  for (let i = 0; i < FIELD_SIZE; i++) e[i] = 0;
  for (let p = 0; p < 6; p++) {
    const re = minors[at + 2 * p] / norm, im = minors[at + 2 * p + 1] / norm, i = ROW[p], j = COLUMN[p]; // prettier-ignore
    e[i] += re * trial[j] - im * trial[j + 1];
    e[i + 1] += re * trial[j + 1] + im * trial[j];
    e[j] -= re * trial[i] - im * trial[i + 1];
    e[j + 1] -= re * trial[i + 1] + im * trial[i];
  }
}

/**
 * Hy, Ez and Ey at every edge of the layers, for the field `e` at the bottom. Going up, rounding
 * would feed the solutions that grow, so each step ends by returning to the allowed plane, which
 * `history` holds as `integrateDown` left it. If `tangential` is given, it receives all of e at
 * every edge.
 */
export function walkUp(
  layers: Layers,
  S: Complex,
  history: Float64Array,
  e: Float64Array,
  tangential?: Float64Array,
): Float64Array {
  const { heightsKm, levels, wave } = layers;
  const fields = new Float64Array(6 * heightsKm.length);
  for (let edge = 0; ; edge++) {
    project(history, MINORS_SIZE * edge, e);
    tangential?.set(e, FIELD_SIZE * edge);
    fieldSlopes(levels[2 * edge], S.re, S.im, e, k1);
    for (let part = 0; part < 2; part++) {
      fields[6 * edge + part] = e[part];
      fields[6 * edge + 2 + part] = k1[8 + part];
      fields[6 * edge + 4 + part] = e[4 + part];
    }
    if (edge === heightsKm.length - 1) return fields;
    const h = wave.verticalKPerKm * (heightsKm[edge + 1] - heightsKm[edge]);
    for (let i = 0; i < FIELD_SIZE; i++) trial[i] = e[i] + 0.5 * h * k1[i];
    fieldSlopes(levels[2 * edge + 1], S.re, S.im, trial, k2);
    for (let i = 0; i < FIELD_SIZE; i++) trial[i] = e[i] + 0.5 * h * k2[i];
    fieldSlopes(levels[2 * edge + 1], S.re, S.im, trial, k3);
    for (let i = 0; i < FIELD_SIZE; i++) trial[i] = e[i] + h * k3[i];
    fieldSlopes(levels[2 * edge + 2], S.re, S.im, trial, k4);
    for (let i = 0; i < FIELD_SIZE; i++) e[i] += (h / 6) * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]);
  }
}
