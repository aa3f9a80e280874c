// The adaptive driver of the Rosenbrock method.
import { clamp } from '../common/series.js';
import { IntegrationFailure, type OdeProblem, type Tolerance } from './ode.js';
import { RODAS4 } from './rodas4.js';
import { RosenbrockStepper } from './rosenbrock-step.js';

const FIRST_STEP = 1e-6;
const MAX_STEPS_BETWEEN_CORNERS = 200_000;
const MAX_REJECTIONS_IN_A_ROW = 60;
/** A value below zero by less than this part of the absolute tolerance is rounded up to zero. */
const NEGATIVE_SLACK = 1e-3;

/** The step's largest error in units of the tolerance; above 1 it has to be taken again. */
function errorNorm(y: Float64Array, stepper: RosenbrockStepper, tolerance: Tolerance): number {
  let largest = 0;
  for (let i = 0; i < y.length; i++) {
    const next = stepper.next[i];
    const allowed = tolerance.absolute + tolerance.relative * Math.max(y[i], next);
    const negative = next < -NEGATIVE_SLACK * tolerance.absolute;
    largest = Math.max(largest, Math.abs(stepper.error[i]) / allowed, negative ? 10 : 0);
  }
  return Number.isNaN(largest) ? Infinity : largest;
}

/** Integrates a stiff problem with error control. A step that ends below zero is shortened. */
export function integrateRosenbrock(problem: OdeProblem): Float64Array {
  const { system, outputTimes, corners = [], tolerance } = problem;
  const n = system.size;
  const stepper = new RosenbrockStepper(system, RODAS4);
  const outputs = new Float64Array(outputTimes.length * n);
  const y = Float64Array.from(problem.initial);
  let written = 0;
  let step = FIRST_STEP;

  /** Writes the outputs within a step, unless the interpolant dips below zero at one of them. */
  function writeOutputs(from: number, elapsed: number, h: number): boolean {
    let k = written;
    for (; k < outputTimes.length && outputTimes[k] - from <= elapsed + h; k++) {
      for (let i = 0; i < n; i++) {
        const value = stepper.between(y, i, (outputTimes[k] - from - elapsed) / h);
        if (value < -NEGATIVE_SLACK * tolerance.absolute) return false;
        outputs[k * n + i] = Math.max(0, value);
      }
    }
    written = k;
    return true;
  }

  // Time is counted from the last corner, so that short steps survive rounding at large t.
  function advance(from: number, to: number): void {
    let elapsed = 0;
    let rejections = 0;
    for (let count = 0; count < MAX_STEPS_BETWEEN_CORNERS; count++) {
      const remaining = to - from - elapsed;
      const isLast = step * 1.05 >= remaining;
      const h = isLast ? remaining : step;
      stepper.step(from + elapsed, y, h);
      const norm = errorNorm(y, stepper, tolerance);
      const factor = clamp(0.9 * norm ** (-1 / RODAS4.order), 0.1, rejections > 0 ? 1 : 8);
      if (norm > 1 || !writeOutputs(from, elapsed, h)) {
        if (++rejections > MAX_REJECTIONS_IN_A_ROW) break;
        step = h * Math.min(factor, 0.5);
        continue;
      }
      rejections = 0;
      for (let i = 0; i < n; i++) y[i] = Math.max(0, stepper.next[i]);
      step = isLast && factor >= 1 ? Math.max(step, h * factor) : h * factor;
      if (isLast) return;
      elapsed += h;
    }
    const cause =
      'the stiff solver cannot meet its tolerance; the densities may grow without bound';
    throw new IntegrationFailure(cause, from + elapsed);
  }

  const end = outputTimes[outputTimes.length - 1];
  let time = problem.start;
  for (const stop of [...corners.filter((corner) => corner < end), end]) {
    if (stop > time) advance(time, stop);
    time = Math.max(time, stop);
    for (; outputTimes[written] <= time; written++) outputs.set(y, written * n);
  }
  return outputs;
}
