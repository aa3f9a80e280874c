// A mode's field against height, from the ground to the top of the plasma, and its adjoint's.
import { apply2, packComplex, product2, type Complex, type Vector2 } from '../solvers/complex.js';
import type { Pairs } from './antennas.js';
import { walkUp } from './field-walk.js';
import { throughAir } from './free-space.js';
import { integrateDown } from './full-wave.js';
import type { Layers } from './layers.js';
import { adjointLevel } from './magnetoionic.js';
import { MINORS_SIZE } from './minors.js';
import type { Mode } from './modes.js';

/** Hy, Ez and Ey, as real and imaginary parts, at heights 0, step, 2 step and so on. */
export interface HeightProfile {
  readonly S: Complex;
  readonly fields: Float64Array;
}

export interface ModeFields {
  readonly forward: HeightProfile;
  readonly adjoint: HeightProfile;
}

/** Turns the minors at every edge into `adjointMinors` of them. */
function makeAdjoint(history: Float64Array): void {
  for (let at = 0; at < history.length; at += MINORS_SIZE) {
    for (let i = at; i < at + 2; i++) {
      const m01 = history[i];
      history[i] = -history[i + 10];
      history[i + 10] = -m01;
    }
  }
}

/** The ground's two solutions at each step below the plasma, and lastly at its bottom. */
function solutionsInAir({ wave, heightsKm }: Layers, { S, pairs }: Mode, stepKm: number): Pairs[] {
  const solutions = [pairs];
  for (let i = 0; i * stepKm < heightsKm[0]; i++) {
    const [tm, te] = throughAir(wave, S, i * stepKm, Math.min(heightsKm[0], (i + 1) * stepKm));
    solutions.push([apply2(tm, solutions[i][0]), apply2(te, solutions[i][1])]);
  }
  return solutions;
}

function profileOf(
  layers: Layers,
  S: Complex,
  mixture: Vector2,
  air: Pairs[],
  history: Float64Array,
  stepKm: number,
): HeightProfile {
  const { heightsKm, wave } = layers;
  const fields = new Float64Array(6 * Math.floor(heightsKm[heightsKm.length - 1] / stepKm + 1));
  const inAir = air.length - 1;
  for (let i = 0; i < inAir; i++) {
    const [hy, ey] = product2(mixture, [air[i][0][0], air[i][1][0]]);
    const ez = S.times(hy).scale(-1 / (1 + wave.alphaPerKm * i * stepKm));
    fields[6 * i] = hy.re;
    fields[6 * i + 1] = hy.im;
    fields[6 * i + 2] = ez.re;
    fields[6 * i + 3] = ez.im;
    fields[6 * i + 4] = ey.re;
    fields[6 * i + 5] = ey.im;
  }
  const start = air[inAir].flatMap((pair, p) => pair.map((value) => value.times(mixture[p])));
  const atEdges = walkUp(layers, S, history, Float64Array.from(packComplex(start)));
  for (let i = inAir, edge = 0; 6 * i < fields.length; i++) {
    while (edge < heightsKm.length - 2 && heightsKm[edge + 1] < i * stepKm) edge++;
    const fraction = (i * stepKm - heightsKm[edge]) / (heightsKm[edge + 1] - heightsKm[edge]);
    for (let c = 0; c < 6; c++) {
      fields[6 * i + c] =
        (1 - fraction) * atEdges[6 * edge + c] + fraction * atEdges[6 * edge + 6 + c];
    }
  }
  return { S, fields };
}

export function modeFields(layers: Layers, modes: readonly Mode[], stepKm: number): ModeFields[] {
  const adjointLayers = { ...layers, levels: layers.levels.map(adjointLevel) };
  const history = new Float64Array(MINORS_SIZE * layers.heightsKm.length);
  return modes.map((mode) => {
    const air = solutionsInAir(layers, mode, stepKm);
    integrateDown(layers, mode.S, history);
    const forward = profileOf(layers, mode.S, mode.mixture, air, history, stepKm);
    makeAdjoint(history);
    return {
      forward,
      adjoint: profileOf(adjointLayers, mode.S, mode.adjointMixture, air, history, stepKm),
    };
  });
}
