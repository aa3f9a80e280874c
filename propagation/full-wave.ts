// The full-wave kernel: carries the allowed fields from the top of the plasma to its bottom.
import type { Complex } from '../solvers/complex.js';
import { upgoingMinors } from './booker.js';
import type { Layers } from './layers.js';
import type { Level } from './magnetoionic.js';
import { MINORS_SIZE, packMinors, unpackMinors, type Minors } from './minors.js';

/** The entries of T at one level, as real and imaginary parts; see `writeEntries`. */
const ENTRIES = 18;

/** Writes (T00 + T11)/2, (T00 − T11)/2, T01, T02, T10, T12, T30, T31 and T32 of `systemMatrix`. */
function writeEntries(level: Level, sRe: number, sIm: number, out: Float64Array): void {
  const { xz, yz, zx, zy, inverseZz, xx, xy, yx, yy } = level;
  const s2Re = sRe * sRe - sIm * sIm;
  const s2Im = 2 * sRe * sIm;
  out[0] = (sIm * (xz.im + zx.im) - sRe * (xz.re + zx.re)) / 2;
  out[1] = -(sRe * (xz.im + zx.im) + sIm * (xz.re + zx.re)) / 2;
  out[2] = (sIm * (xz.im - zx.im) - sRe * (xz.re - zx.re)) / 2;
  out[3] = -(sRe * (xz.im - zx.im) + sIm * (xz.re - zx.re)) / 2;
  out[4] = xx.re;
  out[5] = xx.im;
  out[6] = xy.re;
  out[7] = xy.im;
  out[8] = 1 - s2Re * inverseZz.re + s2Im * inverseZz.im;
  out[9] = -s2Re * inverseZz.im - s2Im * inverseZz.re;
  out[10] = sIm * zy.im - sRe * zy.re;
  out[11] = -sRe * zy.im - sIm * zy.re;
  out[12] = sIm * yz.im - sRe * yz.re;
  out[13] = -sRe * yz.im - sIm * yz.re;
  out[14] = yx.re;
  out[15] = yx.im;
  out[16] = yy.re - s2Re;
  out[17] = yy.im - s2Im;
}

/**
 * out = i × the change of the minors m = (m01, m02, m03, m12, m13, m23) under T, where
 * m_ij changes by Σ_k T_ik m_kj + T_jk m_ik. Half the trace of T is left out: it would only turn
 * the phase of all six alike, and quickly with S.
 */
// prettier-ignore
function minorSlopes(t: Float64Array, m: Float64Array, out: Float64Array): void {
  const sR = t[0], sI = t[1], dR = t[2], dI = t[3], bR = t[4], bI = t[5], cR = t[6], cI = t[7], pR = t[8];
  const pI = t[9], fR = t[10], fI = t[11], gR = t[12], gI = t[13], hR = t[14], hI = t[15], wR = t[16], wI = t[17];
  const r01 = m[0], i01 = m[1], r02 = m[2], i02 = m[3], r03 = m[4], i03 = m[5];
  const r12 = m[6], i12 = m[7], r13 = m[8], i13 = m[9], r23 = m[10], i23 = m[11];
  // s m01 + f m02 − c m12
  out[1] = sR * r01 - sI * i01 + fR * r02 - fI * i02 - cR * r12 + cI * i12;
  out[0] = -(sR * i01 + sI * r01 + fR * i02 + fI * r02 - cR * i12 - cI * r12);
  // d m02 + m03 + b m12
  out[3] = dR * r02 - dI * i02 + r03 + bR * r12 - bI * i12;
  out[2] = -(dR * i02 + dI * r02 + i03 + bR * i12 + bI * r12);
  // h m01 + w m02 + d m03 + b m13 + c m23
  out[5] = hR * r01 - hI * i01 + wR * r02 - wI * i02 + dR * r03 - dI * i03 + bR * r13 - bI * i13 + cR * r23 - cI * i23;
  out[4] = -(hR * i01 + hI * r01 + wR * i02 + wI * r02 + dR * i03 + dI * r03 + bR * i13 + bI * r13 + cR * i23 + cI * r23);
  // p m02 − d m12 + m13
  out[7] = pR * r02 - pI * i02 - dR * r12 + dI * i12 + r13;
  out[6] = -(pR * i02 + pI * r02 - dR * i12 - dI * r12 + i13);
  // −g m01 + p m03 + w m12 − d m13 + f m23
  out[9] = gI * i01 - gR * r01 + pR * r03 - pI * i03 + wR * r12 - wI * i12 - dR * r13 + dI * i13 + fR * r23 - fI * i23;
  out[8] = gR * i01 + gI * r01 - pR * i03 - pI * r03 - wR * i12 - wI * r12 + dR * i13 + dI * r13 - fR * i23 - fI * r23;
  // −g m02 − h m12 − s m23
  out[11] = gI * i02 - gR * r02 - hR * r12 + hI * i12 - sR * r23 + sI * i23;
  out[10] = gR * i02 + gI * r02 + hR * i12 + hI * r12 + sR * i23 + sI * r23;
}

const entries = new Float64Array(ENTRIES);
const m = new Float64Array(MINORS_SIZE);
const trial = new Float64Array(MINORS_SIZE);
const k1 = new Float64Array(MINORS_SIZE);
const k2 = new Float64Array(MINORS_SIZE);
const k3 = new Float64Array(MINORS_SIZE);
const k4 = new Float64Array(MINORS_SIZE);

/**
 * The minors at the bottom of the layers, by the classical Runge-Kutta method. They are an
 * analytic function of S. If `history` is given, it receives the minors at every edge.
 */
export function integrateDown(layers: Layers, S: Complex, history?: Float64Array): Minors {
  const { heightsKm, levels, shrinkage, wave } = layers;
  const top = heightsKm.length - 1;
  m.set(packMinors(upgoingMinors(levels[2 * top], S)));
  history?.set(m, MINORS_SIZE * top);
  writeEntries(levels[2 * top], S.re, S.im, entries);
  for (let edge = top - 1; edge >= 0; edge--) {
    const h = wave.verticalKPerKm * (heightsKm[edge + 1] - heightsKm[edge]);
    minorSlopes(entries, m, k1);
    writeEntries(levels[2 * edge + 1], S.re, S.im, entries);
    for (let i = 0; i < MINORS_SIZE; i++) trial[i] = m[i] + 0.5 * h * k1[i];
    minorSlopes(entries, trial, k2);
    for (let i = 0; i < MINORS_SIZE; i++) trial[i] = m[i] + 0.5 * h * k2[i];
    minorSlopes(entries, trial, k3);
    writeEntries(levels[2 * edge], S.re, S.im, entries);
    for (let i = 0; i < MINORS_SIZE; i++) trial[i] = m[i] + h * k3[i];
    minorSlopes(entries, trial, k4);
    const shrink = shrinkage[edge];
    for (let i = 0; i < MINORS_SIZE; i++)
      m[i] = shrink * (m[i] + (h / 6) * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]));
    history?.set(m, MINORS_SIZE * edge);
  }
  return unpackMinors(m);
}
