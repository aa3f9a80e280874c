// O, O3, O2(¹Δ), NO and NO2 as they follow the light through sunrise, sunset and eclipse.
//
// The fast exchanges are real reactions. The slow making and loss of odd oxygen, which would take
// all of hydrogen chemistry, is a relaxation towards the daytime or night-time climatology.
import { interpolate } from '../common/series.js';
import type { MinorGases } from '../geophysics/minor-species.js';
import { followRosenbrock } from '../solvers/rosenbrock.js';
import { evaluatePiecewise, sampleAdaptively } from '../solvers/sampling.js';
import { steadyState } from '../solvers/steady-state.js';
import type { Environment } from './environment.js';
import { networkOf } from './network.js';

export type FollowedGases = Pick<Environment, 'O' | 'O3' | 'O2a' | 'NO' | 'NO2'>;
type Light = Pick<Environment, 'visible' | 'ultraviolet'>;

export interface GasSetting extends MinorGases, Pick<Environment, 'T' | 'O2' | 'height'> {
  readonly dayNO: number;
}

const [O, O3, O2A, NO, NO2] = [0, 1, 2, 3, 4];
const SINGLET_YIELD = 0.9;
const SINGLET_DECAY_PER_S = 2.2e-4;
const NO2_PHOTOLYSIS_PER_S = 0.01;
/** NO2 + O → NO + O2. */
const NO2_WITH_O_CM3_S = 1e-11;
/** Hydrogen radicals destroy atomic oxygen in about this long; it lasts longer towards the mesopause. */
const OXYGEN_LIFETIME = { heightsKm: [75, 85], seconds: [3600, 14_400] };
const OZONE_LIFETIME_S = 20_000;

const TOLERANCE = { relative: 1e-2, absolute: 100 };
const LIGHT = { tolerance: 0.05, shortestS: 6 };

// prettier-ignore
const systemUnder = networkOf(5, [
  { reactants: [O], products: [O3] },
  { reactants: [NO, O3], products: [NO2, O3] },
  { reactants: [NO2, O], products: [NO, O] },
  { reactants: [O], products: [] },
  { reactants: [O3], products: [] },
  { reactants: [O2A], products: [] },
  { reactants: [O3], products: [O, O2A], varies: true },
  { reactants: [O3], products: [O], varies: true },
  { reactants: [NO2], products: [NO], varies: true },
  { reactants: [], products: [O], varies: true },
  { reactants: [], products: [O3], varies: true },
  { reactants: [], products: [O2A], varies: true },
]);

/** The rate constants of those reactions, in their order: the fixed ones, then those that follow the light. */
function ratesOf(setting: GasSetting): { fixed: Float64Array; under: (light: Light) => number[] } {
  const { day, night, T, ozonePhotolysisPerS: J } = setting;
  const toOzone = (J * day.O3) / day.O;
  const oxygenLoss =
    1 / interpolate(OXYGEN_LIFETIME.heightsKm, OXYGEN_LIFETIME.seconds, setting.height);
  const ozoneLoss = Math.max(1 / OZONE_LIFETIME_S, (toOzone * night.O) / night.O3);
  const singletLoss = SINGLET_DECAY_PER_S + 3.6e-18 * Math.exp(-220 / T) * setting.O2;
  const supply = (byDay: number, byNight: number, ultraviolet: number): number =>
    Math.max(0, byNight + ultraviolet * (byDay - byNight));
  return {
    // prettier-ignore
    fixed: Float64Array.of(toOzone, oxidationCm3S(T), NO2_WITH_O_CM3_S, oxygenLoss, ozoneLoss, singletLoss),
    under: ({ visible, ultraviolet }) => [
      SINGLET_YIELD * J * ultraviolet,
      (1 - SINGLET_YIELD) * J * ultraviolet,
      NO2_PHOTOLYSIS_PER_S * visible,
      supply(oxygenLoss * day.O, (oxygenLoss + toOzone) * night.O, ultraviolet),
      supply(ozoneLoss * day.O3, ozoneLoss * night.O3 - toOzone * night.O, ultraviolet),
      supply(0, singletLoss * night.O2a, ultraviolet),
    ],
  };
}

/** NO + O3 → NO2 + O2. */
function oxidationCm3S(T: number): number {
  return 3e-12 * Math.exp(-1500 / T);
}

/** The gases at any time from the first of `eventTimesS`, when they are in balance, to the last. */
export function followGases(
  setting: GasSetting,
  lightAt: (timeS: number) => Light,
  eventTimesS: readonly number[],
): (timeS: number) => FollowedGases {
  const { day, dayNO, T } = setting;
  const startS = eventTimesS[0];
  const { fixed, under } = ratesOf(setting);
  const varying = sampleAdaptively(
    (elapsedS) => under(lightAt(startS + elapsedS)),
    eventTimesS.map((timeS) => timeS - startS),
    () => LIGHT.tolerance,
    LIGHT.shortestS,
  );
  const system = systemUnder({ fixed, varying });
  const oddNitrogen =
    dayNO * (1 + (oxidationCm3S(T) * day.O3) / (NO2_PHOTOLYSIS_PER_S + NO2_WITH_O_CM3_S * day.O));
  const initial = steadyState(system, 0, [day.O, day.O3, 0, oddNitrogen, 0], TOLERANCE.absolute);
  const { times } = varying;
  const solution = followRosenbrock(
    { system, start: 0, initial, corners: times, tolerance: TOLERANCE, firstStep: times[1] },
    times[times.length - 1],
  );
  const gases = new Float64Array(system.size);
  const at = (gas: number): number => Math.max(0, gases[gas]);
  return (timeS) => {
    evaluatePiecewise(solution, timeS - startS, gases);
    return { O: at(O), O3: at(O3), O2a: at(O2A), NO: at(NO), NO2: at(NO2) };
  };
}
