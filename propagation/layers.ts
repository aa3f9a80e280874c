// Cuts a plasma into the steps of the full-wave integration. The steps serve every angle.
import { NumericalError } from '../common/errors.js';
import { intervalOf } from '../common/series.js';
import { levelsOf, verticalIndices, type Level } from './magnetoionic.js';
import type { MagneticField, Plasma } from './plasma.js';
import type { Wave } from './wave.js';

export interface Layers {
  readonly wave: Wave;
  /** The edges of the steps, from the bottom up. */
  readonly heightsKm: readonly number[];
  /** At each edge and in the middle of each step. */
  readonly levels: readonly Level[];
  /** Undoes, roughly, the growth of the minors on their way down through each step. */
  readonly shrinkage: readonly number[];
  /** About where the waves turn back. */
  readonly reflectionKm: number;
}

const LONGEST_STEP_KM = 1.5;
/** Radians of the fastest wave in a step: where waves still reflect, and higher up. */
const PHASE_STEP = { reflecting: 0.3, deep: 0.7 };
/** The largest relative change of εzz in a step; it has a sharp zero near the magnetic equator. */
const RESONANCE_STEP = 0.6;
/** With both indices above this, no real angle is near a cut-off. */
const DENSE_INDEX = 2.2;
/** The integration can start where this little of a reflection from the top would come back. */
const TOP_ECHO = 1e-2;
/** Likewise below a stated top, which has to be honoured unless it is truly out of sight. */
const STATED_TOP_ECHO = 1e-7;
const HIGHEST_KM = 400;
const MAX_STEPS = 200_000;

/** A bound on |q| at real angles: the vertical index, and the terms that obliquity adds. */
function largestIndex(level: Level, indices: readonly number[]): number {
  const oblique = Math.sqrt(level.xx.abs() * level.inverseZz.abs()) - 1;
  return (
    Math.max(1, ...indices) + Math.max(0, oblique) + Math.max(level.xz.abs(), level.zx.abs()) / 2
  );
}

/** `fineness` divides every step; the error falls as its fourth power. */
export function layersOf(
  plasma: Plasma,
  field: MagneticField,
  wave: Wave,
  fineness = 1,
  echo = TOP_ECHO / fineness ** 2,
): Layers {
  const levelAt = levelsOf(plasma, field, wave);
  const k = wave.verticalKPerKm;
  const topKm = plasma.topKm ?? HIGHEST_KM;
  const knotsKm = [
    plasma.bottomKm,
    ...(plasma.knotsKm ?? []).filter((z) => z > plasma.bottomKm && z < topKm),
    topKm,
  ];
  const heightsKm = [plasma.bottomKm];
  const levels = [levelAt(plasma.bottomKm)];
  const shrinkage: number[] = [];
  let reflectionKm: number | undefined;
  let leastAbsorption = 0;
  let lastIndex = 0;
  const topEcho = plasma.topKm === undefined ? echo : STATED_TOP_ECHO;

  for (let z = plasma.bottomKm; z < topKm;) {
    const level = levels[levels.length - 1];
    const indices = verticalIndices(level);
    const sizes = indices.map((n) => n.abs());
    const decays = indices.map((n) => k * Math.abs(n.im));
    const index = Math.min(...sizes);
    if (Math.max(...indices.map((n) => n.squared().shift(-1).abs())) > 0.5) reflectionKm ??= z;
    if (index > DENSE_INDEX && heightsKm.length > 1) {
      // A uniform top reflects n′/(4 k n²) of a wave that would have gone on; take n′/n as 0.2/km at least.
      const slope = Math.max(
        0.2,
        Math.abs(Math.log(index / lastIndex)) / (z - heightsKm[heightsKm.length - 2]),
      );
      if ((slope / (4 * k * index)) * Math.exp(-2 * leastAbsorption) < topEcho) break;
    }
    lastIndex = index;

    const phaseStep = index > DENSE_INDEX ? PHASE_STEP.deep : PHASE_STEP.reflecting;
    const wantedKm =
      Math.min(LONGEST_STEP_KM, phaseStep / (k * largestIndex(level, sizes))) / fineness;
    const knotKm = knotsKm[intervalOf(knotsKm, z) + 1];
    const stepsToKnot = Math.ceil((knotKm - z) / wantedKm - 1e-9);
    let nextKm = stepsToKnot <= 1 ? knotKm : z + (knotKm - z) / stepsToKnot;
    let next = levelAt(nextKm);
    while (
      next.inverseZz.over(level.inverseZz).shift(-1).abs() > RESONANCE_STEP / fineness &&
      nextKm - z > 1e-5
    ) {
      nextKm = (z + nextKm) / 2;
      next = levelAt(nextKm);
    }
    levels.push(levelAt((z + nextKm) / 2), next);
    shrinkage.push(Math.exp((decays[0] + decays[1]) * (z - nextKm)));
    leastAbsorption += Math.min(...decays) * (nextKm - z);
    heightsKm.push(nextKm);
    z = nextKm;
    if (heightsKm.length > MAX_STEPS) {
      throw new NumericalError(
        `the plasma at ${z.toFixed(1)} km is too dense to integrate through; lower its top`,
      );
    }
  }
  return {
    wave,
    heightsKm,
    levels,
    shrinkage,
    reflectionKm: reflectionKm ?? heightsKm[heightsKm.length - 1],
  };
}
