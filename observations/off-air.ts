// Turns the noise that a receiver logs while the transmitter is off into gaps.
import { median } from '../common/series.js';
import { formatUtc } from '../common/time.js';
import type { SignalSample } from './formats/format.js';
import type { Warnings } from './warnings.js';

/** Switching off lowers the level by at least this within two samples. */
const SWITCH_DB = 12;
/** Samples further apart than this do not show how fast the level changed. */
const SWITCH_S = 120;
/** The signal is back once it is this near its old level, or `SWITCH_DB` above the noise. */
const RETURN_DB = 6;
/** A signal is steady if it has fallen by less than this over `STEADY_SAMPLES`. */
const STEADY_DB = 3;
const STEADY_SAMPLES = 3;
/** How many samples show the present level of the noise. */
const NOISE_SAMPLES = 9;
/** Noise changes by more than this from sample to sample, and a weakened signal by less. */
const NOISE_STEP_DB = 0.1;

type Level = SignalSample & { readonly amplitudeDb: number };

const decibels = (levels: readonly Level[]): number[] => levels.map((each) => each.amplitudeDb);

/**
 * Whether the transmitter goes off after sample i. The last plunge into an interference minimum is
 * as steep, but it starts from a signal that is already weak and falling.
 */
function switchesOff(levels: readonly Level[], i: number, usualDb: number): boolean {
  const { amplitudeDb, timeS } = levels[i];
  const isFarBelow = (next: Level): boolean =>
    next.amplitudeDb <= amplitudeDb - SWITCH_DB && Math.abs(next.timeS - timeS) <= SWITCH_S;
  if (!levels.slice(i + 1, i + 3).some(isFarBelow)) return false;
  const isSteady = levels[Math.max(0, i - STEADY_SAMPLES)].amplitudeDb - amplitudeDb < STEADY_DB;
  return isSteady || amplitudeDb > usualDb - RETURN_DB;
}

/** The samples from `start` up to the return of a signal that was at `signalDb`. */
function outageFrom(levels: readonly Level[], start: number, signalDb: number): Level[] {
  const outage: Level[] = [];
  for (let i = start; i < levels.length; i++) {
    const { amplitudeDb } = levels[i];
    const noiseDb = i > start ? median(decibels(outage.slice(-NOISE_SAMPLES))) : Infinity;
    // The first sample may have caught part of the signal.
    const marginDb = i > start ? RETURN_DB : STEADY_DB;
    if (amplitudeDb > Math.min(signalDb - marginDb, noiseDb + SWITCH_DB)) break;
    outage.push(levels[i]);
  }
  return outage;
}

function mayBeNoise(outage: readonly Level[]): boolean {
  if (outage.length <= NOISE_SAMPLES) return true;
  const stepsDb = outage.slice(1).map((each, i) => each.amplitudeDb - outage[i].amplitudeDb);
  return median(stepsDb.map(Math.abs)) > NOISE_STEP_DB;
}

/** The samples that follow a switching off, in the order given. */
function afterSwitchingOff(levels: readonly Level[]): Level[] {
  const usualDb = median(decibels(levels));
  const outages: Level[][] = [];
  for (let i = 0; i < levels.length; i++) {
    if (!switchesOff(levels, i, usualDb)) continue;
    const outage = outageFrom(levels, i + 1, levels[i].amplitudeDb);
    if (mayBeNoise(outage)) outages.push(outage);
    i += outage.length;
  }
  return outages.flat();
}

function report(
  levels: readonly Level[],
  off: ReadonlySet<SignalSample>,
  warnings: Warnings,
): void {
  const starts = levels.filter((each, i) => off.has(each) && !off.has(levels[i - 1]));
  const ends = levels.filter((each, i) => off.has(each) && !off.has(levels[i + 1]));
  const [from, to] = starts
    .map((start, i) => [start.timeS, ends[i].timeS])
    .reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a))
    .map(formatUtc);
  const often = starts.length === 1 ? '' : ` ${starts.length} times, the longest`;
  const fault = `the transmitter is off the air${often} from ${from} to ${to}; the noise becomes a gap`;
  for (const { line } of off) warnings.count(fault, line);
}

/** Searching backwards as well finds an outage that began before the file did. */
export function withoutOffAir(
  samples: readonly SignalSample[],
  warnings: Warnings,
): readonly SignalSample[] {
  const levels = samples.filter((sample): sample is Level => sample.amplitudeDb !== null);
  const off = new Set<SignalSample>([levels, [...levels].reverse()].flatMap(afterSwitchingOff));
  if (off.size === 0) return samples;
  report(levels, off, warnings);
  return samples.map((sample) =>
    off.has(sample) ? { ...sample, amplitudeDb: null, phaseDeg: null } : sample,
  );
}
