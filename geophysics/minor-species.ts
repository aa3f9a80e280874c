// The minor gases at middle latitudes: what they tend to by day and by night. Densities are in cm⁻³.
import { range } from '../common/series.js';
import { totalDensityCm3, type Atmosphere } from './atmosphere.js';
import { tabulated, type Profile } from './profile.js';

const every5Km = (values: number[]): Profile => tabulated(range(40, 120, 5), values);

// Daytime ozone, water and CO2 follow the MIPAS reference atmospheres (Remedios et al. 2007). The
// night-time tables and atomic hydrogen are rough textbook values, not checked against a source.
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
const DAY_HYDROGEN = tabulated([40, 50, 60, 70, 82, 120], [1e3, 1e5, 2e6, 2e7, 2e8, 4e6]);
const WATER_PPM = tabulated(
  [50, 60, 70, 80, 85, 90, 100, 120],
  [6.2, 5.6, 4.2, 2.3, 1.3, 0.59, 0.12, 0.014],
);
const CO2_PPM = tabulated([70, 80, 90, 100, 120], [360, 340, 280, 160, 44]);
const OZONE_PHOTOLYSIS_PER_S = tabulated([40, 45, 50, 55], [1.5e-3, 3.5e-3, 6e-3, 8e-3]);
/** Above this, atomic oxygen no longer follows ozone. */
const PHOTOCHEMICAL_TOP_KM = 80;
/** Below their night-time ledge, O and H fall by a factor e in this height. */
const LEDGE_SCALE_KM = 0.7;

export interface MinorGases {
  readonly day: { readonly O: number; readonly O3: number; readonly H: number };
  /** O2a is O2(¹Δ). */
  readonly night: {
    readonly O: number;
    readonly O3: number;
    readonly H: number;
    readonly O2a: number;
  };
  readonly H2O: number;
  readonly CO2: number;
  readonly ozonePhotolysisPerS: number;
}

/** Ozone photolysis in balance with O + O2 + M → O3 + M, k = 6e-34 (300/T)^2.4 cm⁶/s. */
function sunlitOxygenCm3(air: Atmosphere, heightKm: number): number {
  const h = Math.min(heightKm, PHOTOCHEMICAL_TOP_KM);
  const lossPerS =
    6e-34 * (300 / air.temperatureK(h)) ** 2.4 * air.o2Cm3(h) * totalDensityCm3(air, h);
  return (OZONE_PHOTOLYSIS_PER_S(h) * DAY_OZONE(h)) / lossPerS;
}

export function minorGasesAt(air: Atmosphere, oxygenLedgeKm: number, heightKm: number): MinorGases {
  const [O, H, perPpm] = [
    air.oCm3(heightKm),
    DAY_HYDROGEN(heightKm),
    1e-6 * totalDensityCm3(air, heightKm),
  ];
  const aboveLedge = 1 / (1 + Math.exp((oxygenLedgeKm - heightKm) / LEDGE_SCALE_KM));
  return {
    day: { O: Math.max(O, sunlitOxygenCm3(air, heightKm)), O3: DAY_OZONE(heightKm), H },
    night: {
      O: O * aboveLedge,
      O3: NIGHT_OZONE(heightKm),
      H: H * aboveLedge,
      O2a: NIGHT_SINGLET_OXYGEN(heightKm),
    },
    H2O: WATER_PPM(heightKm) * perPpm,
    CO2: CO2_PPM(heightKm) * perPpm,
    ozonePhotolysisPerS: OZONE_PHOTOLYSIS_PER_S(heightKm),
  };
}
