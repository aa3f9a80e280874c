// The minor gases by day and by night, at middle latitudes. Densities are in cm⁻³.
import { range } from '../common/series.js';
import { totalDensityCm3, type Atmosphere } from './atmosphere.js';
import calibrated from './nitric-oxide.json' with { type: 'json' };
import { tabulated, type Profile } from './profile.js';

const every5Km = (values: number[]): Profile => tabulated(range(40, 120, 5), values);

// Daytime ozone and the night-to-day ratio of NO follow the MIPAS reference atmospheres (Remedios
// et al. 2007). Night-time ozone and O2(¹Δ) are rough textbook values, not checked against a source.
// prettier-ignore
const DAY_OZONE = every5Km([
  4.8e11, 1.6e11, 5.5e10, 1.9e10, 6.1e9, 1.6e9, 4.5e8, 1.5e8, 7e7, 5.8e7, 5.8e7, 2.5e7, 8.9e6, 8.4e5,
  7.6e4, 3.4e3, 180,
]);
// prettier-ignore
const NIGHT_OZONE = every5Km([
  4.8e11, 1.6e11, 6.1e10, 2.3e10, 8.7e9, 3.4e9, 1.5e9, 3.6e8, 1e8, 3e8, 4.8e8, 2.7e8, 7.7e7, 1e7,
  1.1e6, 4.9e4, 2.5e3,
]);
const NIGHT_SINGLET_OXYGEN = tabulated([75, 85, 90, 95, 100, 115], [1e6, 1e8, 2e8, 2e8, 1e8, 1e6]);
const NIGHT_TO_DAY_NO = tabulated(
  [40, 45, 50, 55, 60, 65, 70, 75, 80, 90],
  [3.5e-9, 5e-8, 1e-6, 3e-5, 9e-4, 6.4e-3, 0.043, 0.23, 0.9, 1],
);
const OZONE_PHOTOLYSIS_PER_S = tabulated([40, 45, 50, 55], [1.5e-3, 3.5e-3, 6e-3, 8e-3]);
const SINGLET_YIELD = 0.9;
const SINGLET_DECAY_PER_S = 2.2e-4;
/** Above this, atomic oxygen lives for days and no longer follows ozone. */
const PHOTOCHEMICAL_TOP_KM = 80;

/** Daytime nitric oxide, as `npm run calibrate` fits it. */
export const DEFAULT_NITRIC_OXIDE: Profile = tabulated(
  calibrated.heightsKm,
  calibrated.densitiesCm3,
);

export interface MinorSpecies {
  readonly O: number;
  readonly O3: number;
  /** O2(¹Δ). */
  readonly O2a: number;
  readonly NO: number;
}

/** Ozone photolysis in balance with O + O2 + M → O3 + M, k = 6e-34 (300/T)^2.4 cm⁶/s. */
function sunlitOxygenCm3(air: Atmosphere, heightKm: number): number {
  const h = Math.min(heightKm, PHOTOCHEMICAL_TOP_KM);
  const lossPerS =
    6e-34 * (300 / air.temperatureK(h)) ** 2.4 * air.o2Cm3(h) * totalDensityCm3(air, h);
  return (OZONE_PHOTOLYSIS_PER_S(h) * DAY_OZONE(h)) / lossPerS;
}

/** Ozone photolysis in balance with radiation and with quenching by O2. */
function sunlitSingletOxygenCm3(air: Atmosphere, heightKm: number): number {
  const quenchingPerS = 3.6e-18 * Math.exp(-220 / air.temperatureK(heightKm)) * air.o2Cm3(heightKm);
  const made = SINGLET_YIELD * OZONE_PHOTOLYSIS_PER_S(heightKm) * DAY_OZONE(heightKm);
  return made / (SINGLET_DECAY_PER_S + quenchingPerS);
}

export function minorSpecies(
  air: Atmosphere,
  dayNitricOxide: Profile,
  heightKm: number,
): { day: MinorSpecies; night: MinorSpecies } {
  const [O, NO] = [air.oCm3(heightKm), dayNitricOxide(heightKm)];
  return {
    day: {
      O: Math.max(O, sunlitOxygenCm3(air, heightKm)),
      O3: DAY_OZONE(heightKm),
      O2a: sunlitSingletOxygenCm3(air, heightKm),
      NO,
    },
    night: {
      O,
      O3: NIGHT_OZONE(heightKm),
      O2a: NIGHT_SINGLET_OXYGEN(heightKm),
      NO: NO * NIGHT_TO_DAY_NO(heightKm),
    },
  };
}
