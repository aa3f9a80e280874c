// Temperature and the major gases, from a climatology of NRLMSISE-00.
import { clamp, interpolate, intervalOf } from '../common/series.js';
import { DAYS_PER_YEAR, dayOfYear } from '../common/time.js';
import msis from './msis-climatology.json' with { type: 'json' };
import { tabulated, type Profile } from './profile.js';

export interface Atmosphere {
  readonly temperatureK: Profile;
  readonly n2Cm3: Profile;
  readonly o2Cm3: Profile;
  /** Atomic oxygen; below about 85 km, sunlight adds to it and night takes from it. */
  readonly oCm3: Profile;
}

export const ARGON_PER_N2 = 0.012;
const STRATOSPHERE_SCALE_HEIGHT_KM = 6.6;
/** The thermosphere warms with height, so its scale height grows by about this much per km. */
const SCALE_HEIGHT_GRADIENT = 0.33;

export function totalDensityCm3(air: Atmosphere, heightKm: number): number {
  return air.n2Cm3(heightKm) * (1 + ARGON_PER_N2) + air.o2Cm3(heightKm) + air.oCm3(heightKm);
}

/** Bilinear in season and latitude; constant poleward of 80°. */
function columnOf(table: number[][][], latDeg: number, timeS: number): number[] {
  const firstDay = msis.daysOfYear[0];
  const day = dayOfYear(timeS) + (dayOfYear(timeS) < firstDay ? DAYS_PER_YEAR : 0);
  const days = [...msis.daysOfYear, firstDay + DAYS_PER_YEAR];
  const month = intervalOf(days, day);
  return table[0][0].map((_, level) => {
    const ends = [month, (month + 1) % 12].map((m) =>
      interpolate(
        msis.latitudesDeg,
        table[m].map((column) => column[level]),
        latDeg,
      ),
    );
    return interpolate(days.slice(month, month + 2), ends, day);
  });
}

/** A density that goes on below and above the table, as rays to a low Sun need. */
function densityProfile(milliLog10: number[], scaleBelowKm?: number): Profile {
  const heightsKm = msis.heightsKm.slice(-milliLog10.length);
  const densities = milliLog10.map((value) => 10 ** (value / 1000));
  const table = tabulated(heightsKm, densities);
  const scaleKm = (i: number): number =>
    (heightsKm[i + 1] - heightsKm[i]) / Math.log(densities[i] / densities[i + 1]);
  const last = heightsKm.length - 1;
  const [belowKm, aboveKm] = [scaleBelowKm ?? scaleKm(0), scaleKm(last - 1)];
  return (heightKm) => {
    const beyondKm = heightKm - clamp(heightKm, heightsKm[0], heightsKm[last]);
    if (beyondKm <= 0) return table(heightKm) * Math.exp(-beyondKm / belowKm);
    const stretch = 1 + (SCALE_HEIGHT_GRADIENT * beyondKm) / aboveKm;
    return densities[last] * stretch ** (-1 / SCALE_HEIGHT_GRADIENT);
  };
}

/** The daily mean atmosphere at a latitude and time of year. */
export function climatology(latDeg: number, timeS: number): Atmosphere {
  const column = (table: number[][][]): number[] => columnOf(table, latDeg, timeS);
  return {
    temperatureK: tabulated(
      msis.heightsKm,
      column(msis.T).map((tenths) => tenths / 10),
    ),
    n2Cm3: densityProfile(column(msis.N2), STRATOSPHERE_SCALE_HEIGHT_KM),
    o2Cm3: densityProfile(column(msis.O2), STRATOSPHERE_SCALE_HEIGHT_KM),
    oCm3: densityProfile(column(msis.O)),
  };
}
