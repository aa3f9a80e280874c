// A vector function of time, stood in for by one quartic polynomial after another.
import { intervalOf } from '../common/series.js';

export const TERMS = 5;

/** Continuous, and never negative if the function is not. */
export interface PiecewiseQuartic {
  readonly size: number;
  /** The ends of the pieces, increasing. */
  readonly times: readonly number[];
  /** By piece and then by component: those of 1, x, … x⁴, where x runs from 0 to 1 in a piece. */
  readonly coefficients: Float64Array;
}

type Values = readonly number[];

/**
 * A component no longer asks for shorter pieces this far below its size around the nearest seeds, or
 * this far below its largest anywhere: the cosine of a right angle is not quite zero.
 */
const NEGLIGIBLE = { nearby: 1e-3, anywhere: 1e-9 };
/** A step that is centred on a piece looks straight at the middle, so a rise needs five samples. */
const LARGE_RISE = 0.2;

/** Gathers the pieces. One buffer serves all, since growing an array would cost more than filling it. */
export class QuarticWriter {
  private static buffer = new Float64Array(1 << 14);
  length = 0;

  add(c0: number, c1: number, c2: number, c3: number, c4: number): void {
    if (this.length + TERMS > QuarticWriter.buffer.length) {
      const larger = new Float64Array(2 * QuarticWriter.buffer.length);
      larger.set(QuarticWriter.buffer);
      QuarticWriter.buffer = larger;
    }
    const { buffer } = QuarticWriter;
    const at = this.length;
    buffer[at] = c0;
    buffer[at + 1] = c1;
    buffer[at + 2] = c2;
    buffer[at + 3] = c3;
    buffer[at + 4] = c4;
    this.length += TERMS;
  }

  /** No other writer may have been used since this one began. */
  finish(): Float64Array {
    return QuarticWriter.buffer.slice(0, this.length);
  }
}

/** Appends the quartic with the given Bernstein coefficients, less any that is negative. */
function appendQuartic(
  out: QuarticWriter,
  a: number,
  p: number,
  q: number,
  r: number,
  e: number,
): void {
  const b = Math.max(0, p), c = Math.max(0, q), d = Math.max(0, r); // prettier-ignore
  const ab = b - a, bc = c - b, cd = d - c, de = e - d; // prettier-ignore
  out.add(a, 4 * ab, 6 * (bc - ab), 4 * (cd - 2 * bc + ab), de - 3 * (cd - bc) - ab);
}

function isStraight(a: Values, c: Values, e: Values, floor: Values, tolerance: number): boolean {
  for (let i = 0; i < a.length; i++) {
    const size = c[i] + floor[i];
    if (Math.abs(a[i] - 2 * c[i] + e[i]) > 2 * tolerance * size) return false;
    if (Math.abs(e[i] - a[i]) > LARGE_RISE * size) return false;
  }
  return true;
}

/**
 * Samples `evaluate` at the seeds, and halves each interval until five samples across it give
 * every component to within the tolerance that holds before its seed, relatively. The seeds have to mark each event that is
 * shorter than half their spacing.
 */
export function sampleAdaptively(
  evaluate: (time: number) => Values,
  seeds: readonly number[],
  toleranceBefore: (seed: number) => number,
  shortestInterval: number,
): PiecewiseQuartic {
  const times = [seeds[0]];
  const coefficients = new QuarticWriter();
  let [tolerance, largestThird] = [0, 0];
  let floor: Values = [];

  /** Covers the interval up to `to`, which has the values a, c and e at its start, middle and end. */
  function cover(to: number, a: Values, c: Values, e: Values): void {
    const from = times[times.length - 1];
    if (to - from < 4 * shortestInterval || isStraight(a, c, e, floor, tolerance)) {
      for (let i = 0; i < a.length; i++) {
        const pull = Math.max(0, 2 * c[i] - (a[i] + e[i]) / 2);
        const middle = (a[i] + 4 * pull + e[i]) / 6;
        appendQuartic(coefficients, a[i], (a[i] + pull) / 2, middle, (pull + e[i]) / 2, e[i]);
      }
      times.push(to);
      return;
    }
    const b = evaluate(from + (to - from) / 4);
    const d = evaluate(to - (to - from) / 4);
    const kept = coefficients.length;
    for (let i = 0; i < a.length; i++) {
      const least = Math.min(a[i], b[i], c[i], d[i], e[i]);
      const size = Math.sqrt((least + floor[i]) * (c[i] + floor[i]));
      const third = (e[i] - a[i]) / 2 + b[i] - d[i];
      const fourth = a[i] + e[i] - 4 * (b[i] + d[i]) + 6 * c[i];
      const p = (-13 * a[i] + 48 * b[i] - 36 * c[i] + 16 * d[i] - 3 * e[i]) / 12;
      const q = (13 * (a[i] + e[i]) - 64 * (b[i] + d[i]) + 120 * c[i]) / 18;
      const r = (-13 * e[i] + 48 * d[i] - 36 * c[i] + 16 * b[i] - 3 * a[i]) / 12;
      if (
        Math.abs(third) > largestThird * size ||
        Math.abs(fourth) > 24 * tolerance * size ||
        Math.min(p, q, r) < -2 * tolerance * size
      ) {
        coefficients.length = kept;
        cover((from + to) / 2, a, b, c);
        cover(to, c, d, e);
        return;
      }
      appendQuartic(coefficients, a[i], p, q, r, e[i]);
    }
    times.push(to);
  }

  const [atSeeds, atMiddles] = [[evaluate(seeds[0])], [] as Values[]];
  const largest = [...atSeeds[0]];
  for (let s = 1; s < seeds.length; s++) {
    const [middle, end] = [evaluate((seeds[s - 1] + seeds[s]) / 2), evaluate(seeds[s])];
    for (let i = 0; i < largest.length; i++) largest[i] = Math.max(largest[i], middle[i], end[i]);
    atMiddles.push(middle);
    atSeeds.push(end);
  }
  if (seeds.length === 1) cover(seeds[0] + shortestInterval, largest, largest, largest);
  for (let s = 1; s < seeds.length; s++) {
    const [start, middle, end] = [atSeeds[s - 1], atMiddles[s - 1], atSeeds[s]];
    tolerance = toleranceBefore(seeds[s]);
    largestThird = 12 * tolerance ** 0.75;
    floor = largest.map(
      (most, i) =>
        NEGLIGIBLE.nearby * Math.max(start[i], middle[i], end[i]) + NEGLIGIBLE.anywhere * most,
    );
    cover(seeds[s], start, middle, end);
  }
  return { size: largest.length, times, coefficients: coefficients.finish() };
}

/** Writes each component's value and its slope in time. At a joint they are those just after. */
export function evaluatePiecewise(
  { size, times, coefficients: p }: PiecewiseQuartic,
  time: number,
  values: Float64Array,
  slopes?: Float64Array,
): void {
  const piece = intervalOf(times, time);
  const span = times[piece + 1] - times[piece];
  const x = (time - times[piece]) / span;
  for (let i = 0, at = piece * size * TERMS; i < size; i++, at += TERMS) {
    values[i] = p[at] + x * (p[at + 1] + x * (p[at + 2] + x * (p[at + 3] + x * p[at + 4])));
    if (slopes)
      slopes[i] =
        (p[at + 1] + x * (2 * p[at + 2] + x * (3 * p[at + 3] + 4 * x * p[at + 4]))) / span;
  }
}
