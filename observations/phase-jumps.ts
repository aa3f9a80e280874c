// Removes the jumps of a phase that the receiver knows only modulo 90 degrees.
import { median, wrap } from '../common/series.js';
import type { SignalSample } from './formats/format.js';
import type { Warnings } from './warnings.js';

const QUARTER_DEG = 90;
/** How near a jump comes to whole quarter turns. */
const TOLERANCE_DEG = 20;
/** Beside a jump the phase keeps to its trend within this; a real change builds up and dies away. */
const CALM_DEG = 8;
/** The steps on each side that give the trend. */
const TREND_STEPS = 3;
/** The trend is carried across gaps up to this long. Across longer ones the phase is held. */
const TREND_S = 300;
/** An interference minimum lies this far below the level `MINIMUM_SAMPLES` before and after it. */
const MINIMUM_DB = 6;
const MINIMUM_SAMPLES = 10;

type Point = SignalSample & { readonly amplitudeDb: number; readonly phaseDeg: number };

/** The phase steps on both sides of the points `from` to `to`. */
function stepsAround(points: readonly Point[], from: number, to: number): [Point, Point][] {
  return [
    points.slice(Math.max(0, from - TREND_STEPS), from + 1),
    points.slice(to, to + TREND_STEPS + 1),
  ].flatMap((side) => side.slice(1).map((point, i): [Point, Point] => [side[i], point]));
}

/** In degrees per second. */
function trendOf(steps: readonly [Point, Point][]): number {
  const rates = steps.map(([a, b]) => wrap(b.phaseDeg - a.phaseDeg) / (b.timeS - a.timeS));
  return rates.length > 0 ? median(rates) : 0;
}

/** The part of a step that the trend does not explain. */
function excessDeg(a: Point, b: Point, trend: number): number {
  const spanS = b.timeS - a.timeS;
  return wrap(b.phaseDeg - a.phaseDeg - (spanS <= TREND_S ? trend * spanS : 0));
}

function wholeQuartersDeg(angleDeg: number): number {
  return angleDeg - wrap(angleDeg, QUARTER_DEG);
}

function isInMinimum(points: readonly Point[], from: number, to: number): boolean {
  const ceilingDb = Math.max(points[from].amplitudeDb, points[to].amplitudeDb) + MINIMUM_DB;
  return [Math.max(0, from - MINIMUM_SAMPLES), Math.min(points.length - 1, to + MINIMUM_SAMPLES)]
    .map((i) => points[i].amplitudeDb)
    .every((amplitudeDb) => amplitudeDb > ceilingDb);
}

/** The jump between two points of an unbroken record, or 0 if the change may be real. */
function jumpWithinRecord(points: readonly Point[], from: number, to: number): number {
  if (Math.abs(wrap(points[to].phaseDeg - points[from].phaseDeg)) < CALM_DEG) return 0;
  const steps = stepsAround(points, from, to);
  const trend = trendOf(steps);
  const changeDeg = excessDeg(points[from], points[to], trend);
  const isWhole = (angleDeg: number, toleranceDeg: number): boolean =>
    Math.abs(wrap(angleDeg, QUARTER_DEG)) < toleranceDeg;
  const isCalm = steps.every(([a, b]) => isWhole(excessDeg(a, b, trend), CALM_DEG));
  const isJump = isWhole(changeDeg, TOLERANCE_DEG) && isCalm && !isInMinimum(points, from, to);
  return isJump ? wholeQuartersDeg(changeDeg) : 0;
}

/** The jump that follows point i, and the point at which it is complete. */
function jumpAfter(
  points: readonly Point[],
  i: number,
  cadenceS: number,
): { jumpDeg: number; to: number } {
  const followsGap = (at: number): boolean =>
    points[at].timeS - points[at - 1].timeS > 1.5 * cadenceS;
  if (followsGap(i + 1)) {
    const trend = trendOf(stepsAround(points, i, i + 1));
    return { jumpDeg: wholeQuartersDeg(excessDeg(points[i], points[i + 1], trend)), to: i + 1 };
  }
  const jumpDeg = jumpWithinRecord(points, i, i + 1);
  // A jump within one sample's averaging time leaves that sample part of the way.
  const isPartWay =
    jumpDeg === 0 &&
    i + 2 < points.length &&
    !followsGap(i + 2) &&
    [i, i + 1].every(
      (at) =>
        Math.abs(wrap(points[at + 1].phaseDeg - points[at].phaseDeg, QUARTER_DEG)) >= CALM_DEG,
    );
  const splitDeg = isPartWay ? jumpWithinRecord(points, i, i + 2) : 0;
  return splitDeg === 0 ? { jumpDeg, to: i + 1 } : { jumpDeg: splitDeg, to: i + 2 };
}

/** The phase stays wrapped, and keeps the multiple of 90 degrees that it starts with. */
export function withoutPhaseJumps(
  samples: readonly SignalSample[],
  warnings: Warnings,
): SignalSample[] {
  const points = samples.filter(
    (sample): sample is Point => sample.amplitudeDb !== null && typeof sample.phaseDeg === 'number',
  );
  const cadenceS = median(samples.slice(1).map(({ timeS }, i) => timeS - samples[i].timeS));
  const phasesDeg = new Map<SignalSample, number>();
  for (let i = 0, offsetDeg = 0; i < points.length;) {
    phasesDeg.set(points[i], wrap(points[i].phaseDeg - offsetDeg));
    if (i + 1 === points.length) break;
    const { jumpDeg, to } = jumpAfter(points, i, cadenceS);
    if (jumpDeg !== 0) {
      warnings.count('a phase jump of a multiple of 90 degrees is removed', points[to].line);
    }
    offsetDeg = wrap(offsetDeg + jumpDeg);
    i = to;
  }
  return samples.map((sample) => ({ ...sample, phaseDeg: phasesDeg.get(sample) ?? null }));
}
