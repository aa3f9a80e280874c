// The one accuracy setting, and the choice between hops and modes.
import { clamp, range } from '../common/series.js';
import { COLUMN_HEIGHTS_KM } from './columns.js';
import { GUIDE_HEIGHT_KM, type ModeSearch } from './modes.js';
import type { Wave } from './wave.js';

export interface Accuracy {
  /** Divides the steps of the full-wave integration. */
  readonly fineness: number;
  /**
   * Modes are sought up to this attenuation and order, and further near the transmitter. A mode that
   * matters may be very lossy for a short way under the terminator, and must not be lost there.
   */
  readonly attenuationDbPerMm: number;
  readonly modeOrder: number;
  /** Of the series in angle that stands in for the ionosphere while modes are sought. */
  readonly seriesTolerance: number;
  /** Between chemistry columns where twilight or the Moon's shadow passes; four times this elsewhere. */
  readonly columnSpacingKm: number;
  /** Where a column that only the radio sees is solved; it is interpolated to the other heights. */
  readonly heightsKm: readonly number[];
  /** A new segment starts when the ionosphere has changed by about this much in height. */
  readonly segmentRiseKm: number;
  /** The waveguide is solved anew when the signal's phase may have moved by this much. */
  readonly phaseStepRad: number;
}

export const ACCURACY_NAMES = ['coarse', 'normal', 'fine'] as const;

export const ACCURACIES: Record<(typeof ACCURACY_NAMES)[number], Accuracy> = {
  coarse: {
    fineness: 0.8,
    attenuationDbPerMm: 120,
    modeOrder: 5,
    seriesTolerance: 1e-3,
    columnSpacingKm: 250,
    heightsKm: [
      40,
      46,
      52,
      56,
      60,
      63,
      ...range(66, 76, 2),
      ...range(78, 87, 1),
      89,
      92,
      96,
      102,
      110,
    ],
    segmentRiseKm: 1.6,
    phaseStepRad: 1,
  },
  normal: {
    fineness: 1,
    attenuationDbPerMm: 150,
    modeOrder: 7,
    seriesTolerance: 3e-4,
    columnSpacingKm: 125,
    heightsKm: [
      40,
      45,
      50,
      53,
      ...range(56, 72, 2),
      ...range(74, 90, 1),
      92,
      94,
      97,
      101,
      105,
      110,
    ],
    segmentRiseKm: 1,
    phaseStepRad: 0.6,
  },
  fine: {
    fineness: 1.5,
    attenuationDbPerMm: 200,
    modeOrder: 12,
    seriesTolerance: 1e-5,
    columnSpacingKm: 60,
    heightsKm: COLUMN_HEIGHTS_KM,
    segmentRiseKm: 0.5,
    phaseStepRad: 0.1,
  },
};

export const METHODS = ['auto', 'hops', 'modes'] as const;
export type Method = (typeof METHODS)[number] | 'early-modes';

/**
 * Across these spans of distance the field fades from hops to modes. A scenario keeps to hops for
 * longer, since they give a phase height and need few columns; but they take a coast near an
 * antenna only roughly, so a waveguide of stated segments changes over early.
 */
const HANDOVER_KM = { auto: [800, 1000], 'early-modes': [300, 450] } as const;
/** Hops are refused beyond this, and modes within it. */
export const METHOD_RANGE_KM = { farthestHops: 3000, nearestModes: 100 } as const;

/** The weight of the mode sum in the field; the hop series has the rest. */
export function modeShare(method: Method, distanceKm: number): number {
  if (method === 'hops' || method === 'modes') return Number(method === 'modes');
  const [fromKm, toKm] = HANDOVER_KM[method];
  const x = clamp((distanceKm - fromKm) / (toKm - fromKm), 0, 1);
  return x * x * (3 - 2 * x);
}

/** A mode that has lost this much on its way to the nearest receiver is left out. */
const NEGLIGIBLE_DB = 60;
/** Rays of up to this many hops matter at the nearest receiver. */
const STEEPEST_HOP = 5;

/** The modes that a receiver at `nearestKm` or beyond needs. Mode n has C ≈ n π / (k h). */
export function modeSearchFor(wave: Wave, accuracy: Accuracy, nearestKm: number): ModeSearch {
  const byOrder = (accuracy.modeOrder * Math.PI) / (wave.kPerKm * GUIDE_HEIGHT_KM);
  const byHops = Math.sin(Math.atan((2 * STEEPEST_HOP * GUIDE_HEIGHT_KM) / nearestKm));
  // An error in S costs phase in proportion to frequency. So above 24 kHz the series is tighter, and
  // the search keeps nearer to the real axis, where the series is best.
  const highness = Math.max(1, 2 * wave.kPerKm);
  return {
    largestCosine: clamp(Math.max(byOrder, byHops), 0.35, 0.99),
    attenuationDbPerMm: Math.max(
      accuracy.attenuationDbPerMm * Math.max(2 / 3, highness ** -0.6),
      (1000 * NEGLIGIBLE_DB) / nearestKm,
    ),
    tolerance: accuracy.seriesTolerance / highness ** 4,
  };
}

/** The steps are sized for waves that go straight up; a search that leaves those out can take longer ones. */
export function forSearch(accuracy: Accuracy, { largestCosine }: ModeSearch): Accuracy {
  return { ...accuracy, fineness: accuracy.fineness * Math.max(0.75, largestCosine) };
}

/** The least distance at which a method uses modes. */
export function nearestModesKm(method: Method, distancesKm: readonly number[]): number {
  if (method === 'auto' || method === 'early-modes') return HANDOVER_KM[method][0];
  return distancesKm.reduce((a, b) => Math.min(a, b), HANDOVER_KM.auto[0]);
}
