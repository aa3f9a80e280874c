// Every zero of an analytic function in a rectangle. The function's winding number round the
// border counts them; the rectangle is halved until each part holds one, which is then refined.
import { NumericalError } from '../common/errors.js';
import { ZERO, complex, type Complex } from './complex.js';

/** By its lower left and upper right corners. */
export interface Rectangle {
  readonly low: Complex;
  readonly high: Complex;
}

export interface AnalyticFunction {
  at(z: Complex): Complex;
  /** A distance over which the phase turns by a radian or so, away from zeros. */
  spacingAt(z: Complex): number;
}

interface Sample {
  readonly z: Complex;
  readonly value: Complex;
}

/** Samples from left to right, or from bottom to top. */
type Edge = readonly Sample[];

interface Cell {
  readonly bottom: Edge;
  readonly top: Edge;
  readonly left: Edge;
  readonly right: Edge;
}

/** The largest change of log f between neighbouring samples. */
const LOG_STEP = 1.1;
const SMALLEST_GAP = 1e-13;
const MAX_DEPTH = 80;
const MAX_SAMPLES = 20_000;

const logStep = (a: Sample, b: Sample): Complex => b.value.over(a.value).log();
const gap = (a: Sample, b: Sample): number => b.z.re - a.z.re + (b.z.im - a.z.im);
const last = (edge: Edge): Sample => edge[edge.length - 1];

function sampleAt(f: AnalyticFunction, z: Complex): Sample {
  return { z, value: f.at(z) };
}

/**
 * Samples between a and b until log f moves in small steps. Two zeros close beside a step could
 * hide a whole turn in it, but not without making the next step large; so steps pass only in pairs.
 */
function edgeBetween(f: AnalyticFunction, a: Sample, b: Sample): Edge {
  const edge = [a];
  const extendTo = (to: Sample): void => {
    const from = last(edge);
    const middle = sampleAt(f, from.z.plus(to.z).scale(0.5));
    const step = gap(from, middle);
    const coarse =
      step > f.spacingAt(middle.z) ||
      logStep(from, middle).abs() > LOG_STEP ||
      logStep(middle, to).abs() > LOG_STEP;
    if (edge.length > MAX_SAMPLES)
      throw new NumericalError(
        `the function is too rough near ${middle.z.re.toFixed(5)} to count its zeros`,
      );
    if (coarse && step > SMALLEST_GAP) {
      extendTo(middle);
      extendTo(to);
    } else {
      edge.push(middle, to);
    }
  };
  extendTo(b);
  return edge;
}

/** The number of zeros and their sum: (1/2πi) ∮ d log f and (1/2πi) ∮ z d log f. */
function moments({ bottom, right, top, left }: Cell): { count: number; sum: Complex } {
  let [turns, sum] = [0, ZERO];
  [bottom, right, top, left].forEach((edge, side) => {
    const sense = (side < 2 ? 1 : -1) / (2 * Math.PI);
    for (let i = 1; i < edge.length; i++) {
      const step = logStep(edge[i - 1], edge[i]);
      turns += sense * step.im;
      sum = sum.plus(
        edge[i - 1].z
          .plus(edge[i].z)
          .times(step)
          .timesI(-sense / 2),
      );
    }
  });
  return { count: Math.round(turns), sum };
}

/** The secant method; undefined if it ends outside the cell or does not settle. */
function zeroIn(f: AnalyticFunction, cell: Cell, guess: Complex): Complex | undefined {
  const [low, high] = [cell.bottom[0].z, last(cell.top).z];
  const size = high.minus(low).abs();
  let [a, b] = [sampleAt(f, guess.shift(1e-4 * size)), sampleAt(f, guess)];
  for (let iteration = 0; iteration < 25; iteration++) {
    const step = b.z.minus(a.z).times(b.value.over(b.value.minus(a.value)));
    const z = b.z.minus(step);
    if (!(z.minus(guess).abs() < 2 * size)) return undefined;
    if (step.abs() < 1e-11) {
      return z.re >= low.re && z.re <= high.re && z.im >= low.im && z.im <= high.im ? z : undefined;
    }
    [a, b] = [b, sampleAt(f, z)];
  }
  return undefined;
}

/** Cuts an edge at a point on it. */
function cut(f: AnalyticFunction, edge: Edge, z: Complex): [Edge, Edge] {
  const middle = sampleAt(f, z);
  const i = edge.findIndex((sample) => gap(middle, sample) > 0);
  return [
    [...edge.slice(0, i - 1), ...edgeBetween(f, edge[i - 1], middle)],
    [...edgeBetween(f, middle, edge[i]), ...edge.slice(i + 1)],
  ];
}

/** Across the longer side, and a little off centre, to keep clear of the edges' own samples. */
function halve(f: AnalyticFunction, { bottom, top, left, right }: Cell): [Cell, Cell] {
  const [low, high] = [bottom[0].z, last(top).z];
  const middle = low.plus(high.minus(low).scale(0.5173));
  if (high.re - low.re >= high.im - low.im) {
    const bottoms = cut(f, bottom, complex(middle.re, low.im));
    const tops = cut(f, top, complex(middle.re, high.im));
    const wall = edgeBetween(f, bottoms[1][0], tops[1][0]);
    return [
      { bottom: bottoms[0], top: tops[0], left, right: wall },
      { bottom: bottoms[1], top: tops[1], left: wall, right },
    ];
  }
  const lefts = cut(f, left, complex(low.re, middle.im));
  const rights = cut(f, right, complex(high.re, middle.im));
  const floor = edgeBetween(f, lefts[1][0], rights[1][0]);
  return [
    { bottom, top: floor, left: lefts[0], right: rights[0] },
    { bottom: floor, top, left: lefts[1], right: rights[1] },
  ];
}

function search(f: AnalyticFunction, cell: Cell, depth: number): Complex[] {
  const { count, sum } = moments(cell);
  if (count === 0) return [];
  if (!(count > 0) || depth > MAX_DEPTH) {
    throw new NumericalError(
      `the winding count near ${cell.bottom[0].z.re.toFixed(5)} cannot be resolved into zeros`,
    );
  }
  const zero = count === 1 ? zeroIn(f, cell, sum) : undefined;
  return zero ? [zero] : halve(f, cell).flatMap((half) => search(f, half, depth + 1));
}

function cellAround(f: AnalyticFunction, { low, high }: Rectangle): Cell {
  const [a, b, c, d] = [low, complex(high.re, low.im), complex(low.re, high.im), high].map((z) =>
    sampleAt(f, z),
  );
  return {
    bottom: edgeBetween(f, a, b),
    top: edgeBetween(f, c, d),
    left: edgeBetween(f, a, c),
    right: edgeBetween(f, b, d),
  };
}

/** How many zeros the rectangle holds. */
export function countZeros(f: AnalyticFunction, rectangle: Rectangle): number {
  return moments(cellAround(f, rectangle)).count;
}

/** All zeros in the rectangle, or a NumericalError if they do not add up to the winding count. */
export function findZeros(f: AnalyticFunction, rectangle: Rectangle): Complex[] {
  const cell = cellAround(f, rectangle);
  const zeros = search(f, cell, 0);
  const { count } = moments(cell);
  if (zeros.length !== count)
    throw new NumericalError(`found ${zeros.length} zeros where the winding count is ${count}`);
  return zeros;
}
