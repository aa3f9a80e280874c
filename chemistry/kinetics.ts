// Follows a mechanism through time at one height. There is no transport, so heights are independent.
import { NumericalError } from '../common/errors.js';
import { remembering } from '../common/remembering.js';
import { formatUtc } from '../common/time.js';
import { fastestRate, integrateOdex } from '../solvers/extrapolation.js';
import { IntegrationFailure, SLACKNESS, type OdeProblem } from '../solvers/ode.js';
import { integrateRosenbrock } from '../solvers/rosenbrock.js';
import { sampleAdaptively } from '../solvers/sampling.js';
import { steadyState } from '../solvers/steady-state.js';
import type { Environment } from './environment.js';
import type { Mechanism } from './mechanism.js';

export const SOLVERS = ['rosenbrock', 'odex'] as const;
export type Solver = (typeof SOLVERS)[number];

/** An explicit method needs a step for every few lifetimes of the shortest-lived species. */
const ODEX_LIFETIMES = 1e5;

/** Errors of a spin-up fade in this long, so before it they may be larger. */
const SETTLING_S = 3 * 3600;

/** Far below any density that affects a radio wave. */
const NEGLIGIBLE_CM3 = 0.03;
/** Between samples of the forcing, apart from its events: 4 s at a tolerance of 1e-3. */
const shortestIntervalS = (tolerance: number): number => 130 * Math.sqrt(tolerance);

/** The sampler's estimate is that of a cubic, and the error of its quartic is a power 5/4 of that. */
const forcingTolerance = (tolerance: number): number => 4 * tolerance ** 0.8;

export interface KineticsRun {
  readonly mechanism: Mechanism;
  /** Its `FIXED_NAMES` stay as they are at the start. */
  readonly environmentAt: (timeS: number) => Environment;
  /** Increasing times that mark every brief event. The first has the air in its steady state. */
  readonly eventTimesS: readonly number[];
  readonly outputTimesS: readonly number[];
  readonly solver: Solver;
  /** Relative, for the forcing as well as for the steps. */
  readonly tolerance: number;
}

export interface Kinetics {
  /** In cm⁻³: all species at the first output time, then at the second, and so on. */
  readonly densities: Float64Array;
  /** Rosenbrock's method stands in for odex where the equations are too stiff for it. */
  readonly solver: Solver;
}

function integrate(problem: OdeProblem, solver: Solver): Kinetics {
  const { system, outputTimes, corners = [] } = problem;
  if (solver === 'odex') {
    const [start, end] = [outputTimes[0], outputTimes[outputTimes.length - 1]];
    const initial = integrateRosenbrock({ ...problem, outputTimes: [start] });
    const times = [start, ...corners.filter((time) => time > start)];
    if (fastestRate(system, times, initial) * (end - start) <= ODEX_LIFETIMES) {
      return { solver, densities: integrateOdex({ ...problem, start, initial }) };
    }
  }
  return { solver: 'rosenbrock', densities: integrateRosenbrock(problem) };
}

/** Every height of a column has the same times. */
const elapsedOutputs = remembering(
  (timesS: readonly number[]) =>
    remembering((startS: number) => Float64Array.from(timesS, (timeS) => timeS - startS)),
  1,
);

export function solveKinetics(run: KineticsRun): Kinetics {
  const { mechanism, environmentAt, eventTimesS, tolerance } = run;
  const startS = eventTimesS[0];
  const sinceStart = (timeS: number): number => timeS - startS;
  const slackUntil = sinceStart(run.outputTimesS[0]) - SETTLING_S;
  const fixed = new Float64Array(mechanism.rateConstants(environmentAt(startS)));
  const varying = sampleAdaptively(
    (elapsedS) => mechanism.varyingConstants(environmentAt(startS + elapsedS)),
    eventTimesS.map(sinceStart),
    (elapsedS) => forcingTolerance(elapsedS <= slackUntil ? SLACKNESS * tolerance : tolerance),
    shortestIntervalS(tolerance),
  );
  const system = mechanism.systemUnder({ fixed, varying });
  const absolute = tolerance * NEGLIGIBLE_CM3;
  try {
    const problem = {
      system,
      start: 0,
      initial: steadyState(system, 0, new Float64Array(system.size), absolute),
      outputTimes: elapsedOutputs(run.outputTimesS)(startS),
      corners: varying.times,
      slackUntil,
      firstStep: varying.times[1],
      tolerance: { relative: tolerance, absolute },
    };
    return integrate(problem, run.solver);
  } catch (error) {
    if (!(error instanceof IntegrationFailure)) throw error;
    throw new NumericalError(`at ${formatUtc(Math.round(startS + error.time))}, ${error.message}`);
  }
}
