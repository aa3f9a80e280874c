// Turns the noise that a receiver logs while the transmitter is off into gaps.
import { clamp, intervalOf, median, quantile } from '../common/series.js';
import { formatUtc } from '../common/time.js';
import type { CountFault, SignalColumns } from './formats/format.js';
import { cadenceOf, indicesWhere, rowsWhere } from './sample-columns.js';

/** Switching off lowers the level by at least this, within two samples unless they are smoothed. */
const SWITCH_DB = 12;
const SWITCH_SAMPLES = 2;
const MOST_SMOOTHED_SAMPLES = 15;
/** Samples further apart than this do not show how fast the level changed. */
const SWITCH_S = 120;
/** The signal is back once it is this near its old level, or `SWITCH_DB` above the noise. */
const RETURN_DB = 6;
/** A signal is steady if it has fallen by less than this over one more sample than a switch takes. */
const STEADY_DB = 3;
/** A transmitter's level has lasted about this long, unlike that of lightning or a passing motor. */
const LASTING_S = 600;
/** How many samples show the present level of the noise. */
const NOISE_SAMPLES = 9;
/** Noise changes by more than this from sample to sample, and a weakened signal by less. */
const NOISE_STEP_DB = 0.1;

/** From one time to another, both included. */
export type Span = readonly [fromS: number, toS: number];

/** The samples that have a level, forwards or backwards in time. */
interface Levels {
  readonly timesS: readonly number[];
  readonly levelsDb: readonly number[];
  /** The samples that a switching takes. */
  readonly reach: number;
  readonly lastingSamples: number;
  readonly usualDb: number;
  readonly highDb: number;
}

function fallsBelow({ timesS, levelsDb, reach }: Levels, i: number, floorDb: number): boolean {
  for (let next = i + 1; next <= i + reach && next < levelsDb.length; next++)
    if (levelsDb[next] <= floorDb && Math.abs(timesS[next] - timesS[i]) <= SWITCH_S) return true;
  return false;
}

/**
 * Whether the transmitter goes off after sample i. The last plunge into an interference minimum is
 * as steep, but it starts from a signal that is already weak and falling.
 */
function switchesOff(levels: Levels, i: number, onAirDb: readonly number[]): boolean {
  const { levelsDb, reach, lastingSamples, usualDb, highDb } = levels;
  if (i < SWITCH_SAMPLES || !fallsBelow(levels, i, levelsDb[i] - SWITCH_DB)) return false;
  const lastingDb = Math.min(highDb, median(onAirDb.slice(-lastingSamples)));
  if (!fallsBelow(levels, i, lastingDb - SWITCH_DB + STEADY_DB)) return false;
  const isSteady = levelsDb[Math.max(0, i - reach - 1)] - levelsDb[i] < STEADY_DB;
  return isSteady || levelsDb[i] > usualDb - RETURN_DB;
}

/** The first sample from `start` on at which the signal, last at `signalDb`, is back. */
function endOfOutage({ levelsDb, reach }: Levels, start: number, signalDb: number): number {
  // The first sample may have caught part of the signal, and smoothing draws that out.
  let first = start;
  if (reach > SWITCH_SAMPLES) while (levelsDb[first] > signalDb - SWITCH_DB) first++;
  if (levelsDb[first] > signalDb - STEADY_DB) return first;
  let end = first + 1;
  while (end < levelsDb.length) {
    const noiseDb = median(levelsDb.slice(Math.max(first, end - NOISE_SAMPLES), end));
    if (levelsDb[end] > Math.min(signalDb - RETURN_DB, noiseDb + SWITCH_DB)) break;
    end++;
  }
  return end;
}

function mayBeNoise(outageDb: readonly number[], reach: number): boolean {
  const lag = reach - 1;
  if (outageDb.length < NOISE_SAMPLES + lag) return true;
  const stepsDb = outageDb.slice(lag).map((levelDb, i) => Math.abs(levelDb - outageDb[i]));
  return median(stepsDb) > NOISE_STEP_DB;
}

function afterSwitchingOff(levels: Levels): Span[] {
  const { timesS, levelsDb, reach } = levels;
  const spans: Span[] = [];
  const onAirDb: number[] = [];
  for (let i = 0; i < levelsDb.length; i++) {
    onAirDb.push(levelsDb[i]);
    if (!switchesOff(levels, i, onAirDb)) continue;
    const end = endOfOutage(levels, i + 1, levelsDb[i]);
    if (end > i + 1 && mayBeNoise(levelsDb.slice(i + 1, end), reach)) {
      const endsS = [timesS[i + 1], timesS[end - 1]];
      spans.push([Math.min(...endsS), Math.max(...endsS)]);
    }
    i = end - 1;
  }
  return spans;
}

/**
 * `smoothedSamples` is how many samples a step takes in a receiver that smooths. Searching backwards
 * as well finds an outage that began before the file did.
 */
export function outagesOf(samples: SignalColumns, smoothedSamples = 0): Span[] {
  const { timeS: timesS, amplitudeDb: levelsDb } = rowsWhere(
    samples,
    (i) => !Number.isNaN(samples.amplitudeDb[i]),
  );
  const forwards: Levels = {
    timesS,
    levelsDb,
    reach: clamp(smoothedSamples, SWITCH_SAMPLES, MOST_SMOOTHED_SAMPLES),
    lastingSamples: Math.min(LASTING_S, Math.max(NOISE_SAMPLES, LASTING_S / cadenceOf(timesS))),
    usualDb: median(levelsDb),
    highDb: quantile(levelsDb, 0.95),
  };
  const backwards = { ...forwards, timesS: timesS.toReversed(), levelsDb: levelsDb.toReversed() };
  return [forwards, backwards].flatMap(afterSwitchingOff);
}

/** 1 for each time that lies in one of the spans. */
export function maskOf(timesS: readonly number[], spans: readonly Span[]): Uint8Array {
  const mask = new Uint8Array(timesS.length);
  for (const [fromS, toS] of spans) {
    for (let i = intervalOf(timesS, fromS); timesS[i] <= toS; i++)
      if (timesS[i] >= fromS) mask[i] = 1;
  }
  return mask;
}

/** The unbroken stretches of samples of which something holds. */
export function spansWhere(timesS: readonly number[], holds: (i: number) => boolean): Span[] {
  const spans: Span[] = [];
  for (let i = 0; i < timesS.length; i++) {
    if (!holds(i)) continue;
    const fromS = timesS[i];
    while (i + 1 < timesS.length && holds(i + 1)) i++;
    spans.push([fromS, timesS[i]]);
  }
  return spans;
}

/** Such as ` from A to B`, or ` 3 times, the longest from A to B`. */
export function describeSpans(spans: readonly Span[]): string {
  const [from, to] = spans.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a)).map(formatUtc);
  return `${spans.length === 1 ? '' : ` ${spans.length} times, the longest`} from ${from} to ${to}`;
}

export function dropOutages(
  { timeS, amplitudeDb, phaseDeg }: SignalColumns,
  outages: readonly Span[],
  count: CountFault,
): void {
  if (outages.length === 0) return;
  const isOff = maskOf(timeS, outages);
  const when = describeSpans(spansWhere(timeS, (i) => isOff[i] === 1));
  const fault = `the transmitter is off the air${when}; the noise becomes a gap`;
  for (const i of indicesWhere(timeS.length, (at) => isOff[at] === 1)) {
    count(fault, timeS[i], 'amplitudeDb');
    amplitudeDb[i] = phaseDeg[i] = NaN;
  }
}
