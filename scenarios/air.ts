// The neutral air and its ionisation above one place: what the rate equations are driven by.
import type { Environment } from '../chemistry/environment.js';
import { followGases } from '../chemistry/minor-gases.js';
import { climatology, totalDensityCm3, type Atmosphere } from '../geophysics/atmosphere.js';
import type { Place } from '../geophysics/great-circle.js';
import { minorGasesAt } from '../geophysics/minor-species.js';
import { nitricOxideAt } from '../geophysics/nitric-oxide.js';
import { extendedBy, type Profile } from '../geophysics/profile.js';
import { irradiationAbove, lightAt } from '../sources/production.js';
import type { Sun } from '../sources/sun.js';
import type { NeutralsModel } from './plan/medium.js';
import type { SourceName } from './results.js';

export interface Conditions {
  readonly environment: Environment;
  /** Ion pairs cm⁻³ s⁻¹. */
  readonly production: Readonly<Record<SourceName, number>>;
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

function nitricOxideIn(
  air: Atmosphere,
  usual: Profile,
  { nitricOxide: setting }: NeutralsModel,
): Profile {
  if ('scale' in setting) return (heightKm) => setting.scale * usual(heightKm);
  if ('mixing_ratio' in setting)
    return (heightKm) => setting.mixing_ratio * totalDensityCm3(air, heightKm);
  return extendedBy(usual, setting.heights_km, setting.densities_cm3);
}

/** The conditions at any height, and at any time from the first to the last of `eventTimesS`. */
export function conditionsAbove(
  place: Place,
  neutrals: NeutralsModel,
  sun: Sun,
  eventTimesS: readonly number[],
): (heightKm: number) => (timeS: number) => Conditions {
  const { calibration, epochS } = neutrals;
  const air = atmosphereAt(place, neutrals);
  const nitricOxide = nitricOxideIn(
    air,
    nitricOxideAt(calibration.nitricOxide, place.latDeg, epochS, sun.model.f107),
    neutrals,
  );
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
    const light = lightAt(place, height, sun);
    const gasesAt = followGases(
      { ...minor, T, O2, height, dayNO: nitricOxide(height) },
      light,
      eventTimesS,
    );
    const statedO = neutrals.atmosphere?.o_cm3 && air.oCm3(height);
    const irradiation = irradiationAt(height);
    return (timeS) => {
      const [rays, { visible, ultraviolet }, { O, O3, O2a, NO, NO2 }] = [
        irradiation(timeS),
        light(timeS),
        gasesAt(timeS),
      ];
      const production = {
        cosmic_rays: rays.cosmicRays,
        lyman_alpha: NO * rays.lymanAlphaPerS,
        scattered_lyman_alpha: NO * rays.scatteredLymanAlphaPerS,
        xrays: rays.xrays,
        euv: rays.euv,
        scattered_euv: rays.scatteredEuv,
        singlet_oxygen: O2a * rays.singletOxygenPerS,
        electron_precipitation: rays.injected.electrons,
        proton_precipitation: rays.injected.protons,
        own_table: rays.injected.table,
      };
      const Q_NO = production.lyman_alpha + production.scattered_lyman_alpha;
      const injected = rays.injected.electrons + rays.injected.protons + rays.injected.table;
      const Q_air =
        rays.cosmicRays +
        rays.xrays +
        rays.euv +
        rays.scatteredEuv +
        production.singlet_oxygen +
        injected;
      const H = night.H + ultraviolet * (day.H - night.H);
      // prettier-ignore
      const environment = {
        T, height, M, N2, O2, O: statedO ?? O, O3, O2a, NO, NO2, H, H2O, CO2, Q: Q_NO + Q_air, Q_NO, Q_air, visible, ultraviolet,
      };
      return { production, environment };
    };
  };
}
