// One waveguide with no earlier solution, against LWPC at the reference settings.
import { median, range } from '../../common/series.js';
import { field, type FieldPattern } from '../../index.js';
import { meanGaps } from '../../validation/lwpc.js';
import { warmSeconds } from '../measure.js';
import {
  LWPC_ABSENT,
  STEP_KM,
  findLwpc,
  referenceDeck,
  runLwpc,
  type WaitGuide,
} from '../peers/lwpc.js';
import { raceRow, withGaps, type Case, type Row } from '../row.js';

const LENGTH_KM = 5000;
const DISTANCES_KM = range(STEP_KM, LENGTH_KM, STEP_KM);
/** Nearer than this, LWPC has too few modes to be compared with. */
const COMPARED_FROM_KM = 300;
const LWPC_PHASE_ZERO_DEG = 135;
const LEAST_RATIO = 2;
/** As in the validation against LWPC. */
const LARGEST_GAPS = { db: 0.4, deg: 4 };
/** Each call raises the ionosphere by this much more, so that no stored answer can serve. */
const NUDGE_KM = 1e-5;

const SEA = {
  start_km: 0,
  b_tesla: 5e-5,
  ground_conductivity_s_per_m: 4,
  ground_relative_permittivity: 81,
};

const terminator = range(0, 19, 1).map((i) => ({
  ...SEA,
  start_km: i === 0 ? 0 : 1440 + 60 * i,
  dip_deg: 65,
  azimuth_deg: 80,
  hprime_km: Number((74 + (13 * i) / 19).toFixed(2)),
  beta_per_km: Number((0.3 + (0.2 * i) / 19).toFixed(3)),
}));

const GUIDES: Record<string, WaitGuide['segments']> = {
  'Uniform, day': [{ ...SEA, dip_deg: 60, azimuth_deg: 270, hprime_km: 74, beta_per_km: 0.3 }],
  'Uniform, night': [{ ...SEA, dip_deg: 60, azimuth_deg: 90, hprime_km: 85, beta_per_km: 0.5 }],
  '20 segments, day to night': terminator,
};

function compared(pattern: FieldPattern): Omit<FieldPattern, 'distance_km'> {
  if (String(pattern.distance_km) !== String(DISTANCES_KM)) {
    throw new Error(`The field is given at other distances: ${String(pattern.distance_km)}`);
  }
  const first = DISTANCES_KM.indexOf(COMPARED_FROM_KM);
  return {
    amplitude_db_uv_per_m: pattern.amplitude_db_uv_per_m.slice(first),
    phase_deg: pattern.phase_deg.slice(first),
  };
}

function guideRow(name: string, guide: WaitGuide, quick: boolean): Row {
  const lwpc = findLwpc();
  const solve = (call: number): FieldPattern =>
    field({
      ...guide,
      segments: guide.segments.map((each) => ({
        ...each,
        hprime_km: each.hprime_km + call * NUDGE_KM,
      })),
      distance_km: DISTANCES_KM,
    });
  const seconds = warmSeconds(solve);
  if (!lwpc) return raceRow(name, seconds, LWPC_ABSENT, LEAST_RATIO);

  const decks = Array.from({ length: 3 }, () => referenceDeck(guide, LENGTH_KM));
  const batches = Array.from({ length: quick ? 1 : 5 }, () => runLwpc(lwpc, decks));
  const peer = {
    name: 'LWPC, reference settings',
    seconds: median(batches.map((batch) => batch.seconds)) / decks.length,
  };
  const gaps = meanGaps(compared(solve(0)), compared(batches[0].patterns[0]), LWPC_PHASE_ZERO_DEG);
  return withGaps(raceRow(name, seconds, peer, LEAST_RATIO), gaps, LARGEST_GAPS, 'LWPC');
}

export const waveguides: Case = {
  name: 'waveguides',
  rows: (quick) =>
    Object.entries(GUIDES).map(([name, segments]) =>
      guideRow(name, { frequency_hz: 24_000, segments }, quick),
    ),
};
