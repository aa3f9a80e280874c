// The neutral air and its ionisation above one place: what the rate equations are driven by.
import type { Environment } from '../chemistry/environment.js';
import { followGases } from '../chemistry/minor-gases.js';
import { climatology, totalDensityCm3, type Atmosphere } from '../geophysics/atmosphere.js';
import type { Place } from '../geophysics/great-circle.js';
import { minorGasesAt } from '../geophysics/minor-species.js';
import { nitricOxideAt } from '../geophysics/nitric-oxide.js';
import { extendedBy, type Profile } from '../geophysics/profile.js';
import { irradiationAbove, lightAt, type Irradiation } from '../sources/production.js';
import type { Sun } from '../sources/sun.js';
import type { NeutralsModel } from './plan/medium.js';
import type { SourceName } from './results.js';

interface Conditions {
  readonly environment: Environment;
  readonly rays: Irradiation;
}

export function atmosphereAt(
  place: Place,
  { atmosphere: table, epochS }: NeutralsModel,
): Atmosphere {
  const usual = climatology(place.latDeg, epochS);
  const own = (shape: Profile, values?: number[]): Profile =>
    table && values ? extendedBy(shape, table.heights_km, values) : shape;
  return {
    temperatureK: own(usual.temperatureK, table?.temperature_k),
    n2Cm3: own(usual.n2Cm3, table?.n2_cm3),
    o2Cm3: own(usual.o2Cm3, table?.o2_cm3),
    oCm3: own(usual.oCm3, table?.o_cm3),
  };
}

/** By day. */
export function nitricOxideAbove(place: Place, neutrals: NeutralsModel, f107: number): Profile {
  const { nitricOxide: setting, calibration, epochS } = neutrals;
  const air = atmosphereAt(place, neutrals);
  const usual = nitricOxideAt(calibration.nitricOxide, place.latDeg, epochS, f107);
  if ('scale' in setting) return (heightKm) => setting.scale * usual(heightKm);
  if ('mixing_ratio' in setting)
    return (heightKm) => setting.mixing_ratio * totalDensityCm3(air, heightKm);
  return extendedBy(usual, setting.heights_km, setting.densities_cm3);
}

/**
 * The conditions at any height, and at any time from the first to the last of `eventTimesS`.
 * At one height, each call overwrites the result of the one before.
 */
export function conditionsAbove(
  place: Place,
  neutrals: NeutralsModel,
  sun: Sun,
  eventTimesS: readonly number[],
): (heightKm: number) => (timeS: number) => Conditions {
  const { calibration } = neutrals;
  const air = atmosphereAt(place, neutrals);
  const nitricOxide = nitricOxideAbove(place, neutrals, sun.model.f107);
  const irradiationAt = irradiationAbove(place, air, sun);
  return (height) => {
    const [T, M, N2, O2] = [
      air.temperatureK(height),
      totalDensityCm3(air, height),
      air.n2Cm3(height),
      air.o2Cm3(height),
    ];
    const minor = minorGasesAt(air, calibration.oxygenLedgeKm, height);
    const { day, night, H2O, CO2 } = minor;
    const gasesAt = followGases(
      { ...minor, T, O2, height, dayNO: nitricOxide(height) },
      lightAt(place, height, sun),
      eventTimesS,
    );
    const statedO = neutrals.atmosphere?.o_cm3 && air.oCm3(height);
    const irradiation = irradiationAt(height);
    // prettier-ignore
    const environment = {
      T, height, M, N2, O2, H2O, CO2, O: NaN, O3: NaN, O2a: NaN, NO: NaN, NO2: NaN, H: NaN,
      Q: NaN, Q_NO: NaN, Q_air: NaN, visible: NaN, ultraviolet: NaN,
    };
    return (timeS) => {
      const rays = irradiation(timeS);
      const { O, O3, O2a, NO, NO2 } = gasesAt(timeS);
      const injected = rays.electrons + rays.protons + rays.table;
      const fromSun = rays.xrays + rays.euv + O2a * rays.singletOxygenPerS;
      environment.O = statedO ?? O;
      environment.O3 = O3;
      environment.O2a = O2a;
      environment.NO = NO;
      environment.NO2 = NO2;
      environment.H = night.H + rays.ultraviolet * (day.H - night.H);
      environment.Q_NO = NO * (rays.lymanAlphaPerS + rays.scatteredLymanAlphaPerS);
      environment.Q_air = rays.cosmicRays + rays.scatteredEuv + fromSun + injected;
      environment.Q = environment.Q_NO + environment.Q_air;
      environment.visible = rays.visible;
      environment.ultraviolet = rays.ultraviolet;
      return { environment, rays };
    };
  };
}

/** Ion pairs cm⁻³ s⁻¹ from each source; they add up to the environment's Q. */
export function productionIn({
  environment: { NO, O2a },
  rays,
}: Conditions): Record<SourceName, number> {
  return {
    cosmic_rays: rays.cosmicRays,
    lyman_alpha: NO * rays.lymanAlphaPerS,
    scattered_lyman_alpha: NO * rays.scatteredLymanAlphaPerS,
    xrays: rays.xrays,
    euv: rays.euv,
    scattered_euv: rays.scatteredEuv,
    singlet_oxygen: O2a * rays.singletOxygenPerS,
    electron_precipitation: rays.electrons,
    proton_precipitation: rays.protons,
    own_table: rays.table,
  };
}
