// O, O3, O2(¹Δ), NO and NO2 as they follow the light through sunrise, sunset and eclipse.
//
// The fast exchanges are real reactions. The slow making and loss of odd oxygen, which would take
// all of hydrogen chemistry, is a relaxation towards the daytime or night-time climatology.
import { interpolate, intervalOf, range, sortedDistinct } from '../common/series.js';
import type { MinorGases } from '../geophysics/minor-species.js';
import { integrateRosenbrock } from '../solvers/rosenbrock.js';
import { sampleAdaptively } from '../solvers/sampling.js';
import { steadyState } from '../solvers/steady-state.js';
import type { Environment } from './environment.js';
import { MassAction, linearSchedule } from './mass-action.js';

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

const TOLERANCE = { relative: 5e-3, absolute: 100 };
const LIGHT = { tolerance: 0.02, shortestS: 2 };
const KEPT_EVERY_S = 120;

function reactionsAt(
  setting: GasSetting,
): { reactants: number[]; products: number[]; rate: (light: Light) => number }[] {
  const { day, night, T, ozonePhotolysisPerS: J } = setting;
  const toOzone = (J * day.O3) / day.O;
  const oxygenLoss =
    1 / interpolate(OXYGEN_LIFETIME.heightsKm, OXYGEN_LIFETIME.seconds, setting.height);
  const ozoneLoss = Math.max(1 / OZONE_LIFETIME_S, (toOzone * night.O) / night.O3);
  const singletLoss = SINGLET_DECAY_PER_S + 3.6e-18 * Math.exp(-220 / T) * setting.O2;
  const supply =
    (byDay: number, byNight: number) =>
    (light: Light): number =>
      Math.max(0, byNight + light.ultraviolet * (byDay - byNight));
  return [
    { reactants: [O], products: [O3], rate: () => toOzone },
    { reactants: [O3], products: [O, O2A], rate: (light) => SINGLET_YIELD * J * light.ultraviolet },
    {
      reactants: [O3],
      products: [O],
      rate: (light) => (1 - SINGLET_YIELD) * J * light.ultraviolet,
    },
    { reactants: [NO, O3], products: [NO2, O3], rate: () => oxidationCm3S(T) },
    { reactants: [NO2, O], products: [NO, O], rate: () => NO2_WITH_O_CM3_S },
    { reactants: [NO2], products: [NO], rate: (light) => NO2_PHOTOLYSIS_PER_S * light.visible },
    { reactants: [O], products: [], rate: () => oxygenLoss },
    { reactants: [O3], products: [], rate: () => ozoneLoss },
    { reactants: [O2A], products: [], rate: () => singletLoss },
    {
      reactants: [],
      products: [O],
      rate: supply(oxygenLoss * day.O, (oxygenLoss + toOzone) * night.O),
    },
    {
      reactants: [],
      products: [O3],
      rate: supply(ozoneLoss * day.O3, ozoneLoss * night.O3 - toOzone * night.O),
    },
    { reactants: [], products: [O2A], rate: supply(0, singletLoss * night.O2a) },
  ];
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
  const reactions = reactionsAt(setting);
  const ratesAt = (elapsedS: number): number[] => {
    const light = lightAt(startS + elapsedS);
    return reactions.map(({ rate }) => rate(light));
  };
  const rates = sampleAdaptively(
    ratesAt,
    eventTimesS.map((timeS) => timeS - startS),
    LIGHT.tolerance,
    LIGHT.shortestS,
  );
  const system = new MassAction(5, reactions, linearSchedule(rates));
  const oddNitrogen =
    dayNO * (1 + (oxidationCm3S(T) * day.O3) / (NO2_PHOTOLYSIS_PER_S + NO2_WITH_O_CM3_S * day.O));
  const initial = steadyState(system, 0, [day.O, day.O3, 0, oddNitrogen, 0], TOLERANCE.absolute);
  const times = sortedDistinct(
    rates.times.concat(range(0, rates.times[rates.times.length - 1], KEPT_EVERY_S)),
  );
  const kept = integrateRosenbrock({
    system,
    start: 0,
    initial,
    outputTimes: times,
    corners: rates.times,
    tolerance: TOLERANCE,
  });

  return (timeS) => {
    const i = intervalOf(times, timeS - startS);
    const fraction = (timeS - startS - times[i]) / (times[i + 1] - times[i]);
    const at = (gas: number): number =>
      Math.max(0, kept[5 * i + gas] * (1 - fraction) + kept[5 * i + 5 + gas] * fraction);
    return { O: at(O), O3: at(O3), O2a: at(O2A), NO: at(NO), NO2: at(NO2) };
  };
}
