// Follows a mechanism through time at one height. There is no transport, so heights are independent.
import { NumericalError } from '../common/errors.js';
import { formatUtc } from '../common/time.js';
import { integrateOdex } from '../solvers/extrapolation.js';
import { IntegrationFailure } from '../solvers/ode.js';
import { integrateRosenbrock } from '../solvers/rosenbrock.js';
import { sampleAdaptively } from '../solvers/sampling.js';
import { steadyState } from '../solvers/steady-state.js';
import type { Environment } from './environment.js';
import { MassAction, linearSchedule } from './mass-action.js';
import type { Mechanism } from './mechanism.js';

const INTEGRATORS = { rosenbrock: integrateRosenbrock, odex: integrateOdex };

/** Far below any density that affects a radio wave. */
const NEGLIGIBLE_CM3 = 1e-3;
const SHORTEST_FORCING_INTERVAL_S = 0.25;

export interface KineticsRun {
  readonly mechanism: Mechanism;
  readonly environmentAt: (timeS: number) => Environment;
  /** Increasing times that mark every brief event. The first has the air in its steady state. */
  readonly eventTimesS: readonly number[];
  readonly outputTimesS: readonly number[];
  readonly solver: keyof typeof INTEGRATORS;
  /** Relative. The forcing is resolved to its square root, since those errors average out. */
  readonly tolerance: number;
}

/** Densities in cm⁻³: all species at the first output time, then at the second, and so on. */
export function solveKinetics(run: KineticsRun): Float64Array {
  const { mechanism, environmentAt, eventTimesS, tolerance } = run;
  const startS = eventTimesS[0];
  const sinceStart = (timeS: number): number => timeS - startS;
  const rates = sampleAdaptively(
    (elapsedS) => mechanism.rateConstants(environmentAt(startS + elapsedS)),
    eventTimesS.map(sinceStart),
    Math.sqrt(tolerance) / 4,
    SHORTEST_FORCING_INTERVAL_S,
  );
  const system = new MassAction(
    mechanism.species.length,
    mechanism.reactions,
    linearSchedule(rates),
  );
  const absolute = tolerance * NEGLIGIBLE_CM3;
  try {
    return INTEGRATORS[run.solver]({
      system,
      start: 0,
      initial: steadyState(system, 0, new Float64Array(system.size), absolute),
      outputTimes: run.outputTimesS.map(sinceStart),
      corners: rates.times,
      tolerance: { relative: tolerance, absolute },
    });
  } catch (error) {
    if (!(error instanceof IntegrationFailure)) throw error;
    throw new NumericalError(`at ${formatUtc(Math.round(startS + error.time))}, ${error.message}`);
  }
}
