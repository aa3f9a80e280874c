// The ionosphere along a path, known at columns and taken as log-linear between them.
import { ATOMIC_MASS_KG, RADIANS_PER_DEGREE } from '../common/constants.js';
import { range, sum } from '../common/series.js';
import { ionCollisions, waitElectronCollisions } from '../geophysics/collisions.js';
import { tabulated } from '../geophysics/profile.js';
import {
  electronTable,
  electrons,
  fieldVector,
  waitDensityM3,
  type MagneticField,
  type Plasma,
} from './plasma.js';
import { layersOf, type Layers } from './layers.js';
import type { Wave } from './wave.js';

/** The heights at which the radio model takes its densities. */
export const COLUMN_HEIGHTS_KM = range(40, 110, 1);
/** Ions of either sign conduct as N/m, and are passed as so many of this mass. */
export const ION_MASS_AMU = 32;

/** Natural logarithms at each of `COLUMN_HEIGHTS_KM`. */
export interface ColumnProfiles {
  readonly logElectronsM3: ArrayLike<number>;
  readonly logIonsM3: ArrayLike<number>;
  /** Of the electrons' collision frequency over Wait's. */
  readonly logCollisionRatio: ArrayLike<number>;
  /** As in `ChargedSpecies`, for the electrons. */
  readonly senWyller?: boolean;
}

export interface Column extends ColumnProfiles {
  readonly distanceKm: number;
  readonly field: MagneticField;
}

/** A column's profiles at many times, one time after the other. */
export interface ColumnHistory extends ColumnProfiles {
  readonly logElectronsM3: Float32Array;
  readonly logIonsM3: Float32Array;
}

/** A copy of the profiles at the time with the given index. */
export function profilesAt(history: ColumnHistory, index: number): ColumnProfiles {
  const at = (all: Float32Array): Float32Array =>
    all.slice(index * COLUMN_HEIGHTS_KM.length, (index + 1) * COLUMN_HEIGHTS_KM.length);
  return {
    ...history,
    logElectronsM3: at(history.logElectronsM3),
    logIonsM3: at(history.logIonsM3),
  };
}

export function plasmaOf(profiles: ColumnProfiles): Plasma {
  const { logElectronsM3, logIonsM3, logCollisionRatio, senWyller } = profiles;
  const linear = (logs: ArrayLike<number>): number[] =>
    COLUMN_HEIGHTS_KM.map((_, i) => Math.exp(logs[i]));
  const ratio = tabulated(COLUMN_HEIGHTS_KM, linear(logCollisionRatio));
  // Ions collide thousands of times in one gyration, so the sign of their charge does not matter.
  const ions = {
    charge: 1,
    massKg: ION_MASS_AMU * ATOMIC_MASS_KG,
    densityM3: tabulated(COLUMN_HEIGHTS_KM, linear(logIonsM3)),
    collisionsPerS: ionCollisions,
  };
  const density = electronTable(COLUMN_HEIGHTS_KM, linear(logElectronsM3));
  return {
    species: [
      { ...electrons(density, (z) => ratio(z) * waitElectronCollisions(z)), senWyller },
      ions,
    ],
    bottomKm: COLUMN_HEIGHTS_KM[0],
    knotsKm: COLUMN_HEIGHTS_KM,
  };
}

/** Each column's weight in the mean over a stretch, which lies between the first and last columns. */
function weightsOver(
  columns: readonly Column[],
  fromKm: number,
  toKm: number,
): { column: Column; weight: number }[] {
  return columns.slice(1).flatMap((right, i) => {
    const left = columns[i];
    const [a, b] = [Math.max(fromKm, left.distanceKm), Math.min(toKm, right.distanceKm)];
    if (b <= a) return [];
    const share = (b - a) / (toKm - fromKm);
    const toRight = ((a + b) / 2 - left.distanceKm) / (right.distanceKm - left.distanceKm);
    return [
      { column: left, weight: share * (1 - toRight) },
      { column: right, weight: share * toRight },
    ];
  });
}

/** The mean ionosphere of a stretch, which gives a mode its right phase to first order. */
export function meanColumn(columns: readonly Column[], fromKm: number, toKm: number): Column {
  const parts = weightsOver(columns, fromKm, toKm);
  const mean = (
    of: (column: Column) => ArrayLike<number>,
    length = COLUMN_HEIGHTS_KM.length,
  ): Float64Array => {
    const total = new Float64Array(length);
    for (const { column, weight } of parts) {
      const values = of(column);
      for (let i = 0; i < length; i++) total[i] += weight * values[i];
    }
    return total;
  };
  const [x, y, z] = mean(({ field }) => fieldVector(field), 3);
  return {
    distanceKm: (fromKm + toKm) / 2,
    field: {
      tesla: Math.hypot(x, y, z),
      dipDeg: Math.atan2(-z, Math.hypot(x, y)) / RADIANS_PER_DEGREE,
      azimuthDeg: Math.atan2(y, x) / RADIANS_PER_DEGREE,
    },
    logElectronsM3: mean((column) => column.logElectronsM3),
    logIonsM3: mean((column) => column.logIonsM3),
    logCollisionRatio: mean((column) => column.logCollisionRatio),
    senWyller: columns[0].senWyller,
  };
}

/** At each height, the density whose conductivity is that at Wait's h′. */
const DENSITY_AT_H_PRIME_M3 = COLUMN_HEIGHTS_KM.map((z) => waitDensityM3(z, 0)(z));

/**
 * Two cheap heights that follow a profile smoothly: about h′, and about where the conductivity is
 * a twentieth of that at h′. Their changes say how finely to cut a path or a run.
 */
export function markerHeightsKm(logElectronsM3: ArrayLike<number>): [number, number] {
  const relative = DENSITY_AT_H_PRIME_M3.map((level, i) => Math.exp(logElectronsM3[i]) / level);
  const below = (level: number): number =>
    COLUMN_HEIGHTS_KM[0] - 0.5 + sum(relative.map((x) => level / (level + x)));
  return [below(1), below(0.05)];
}

export function layersOfColumn(column: Column, wave: Wave, fineness: number): Layers {
  return layersOf(plasmaOf(column), column.field, wave, fineness);
}
