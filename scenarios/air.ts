// The neutral air and its ionisation above one place: what the rate equations are driven by.
import type { Environment } from '../chemistry/environment.js';
import { climatology, totalDensityCm3, type Atmosphere } from '../geophysics/atmosphere.js';
import type { Place } from '../geophysics/great-circle.js';
import { DEFAULT_NITRIC_OXIDE, minorSpecies } from '../geophysics/minor-species.js';
import { extendedBy, type Profile } from '../geophysics/profile.js';
import { irradiationAbove } from '../sources/production.js';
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

function nitricOxideIn(air: Atmosphere, { nitricOxide: setting }: NeutralsModel): Profile {
  if ('scale' in setting) return (heightKm) => setting.scale * DEFAULT_NITRIC_OXIDE(heightKm);
  if ('mixing_ratio' in setting)
    return (heightKm) => setting.mixing_ratio * totalDensityCm3(air, heightKm);
  return extendedBy(DEFAULT_NITRIC_OXIDE, setting.heights_km, setting.densities_cm3);
}

/** The minor gases move between their day and night values with the Earth's shadow, not the Moon's. */
export function conditionsAbove(
  place: Place,
  neutrals: NeutralsModel,
  sun: Sun,
): (heightKm: number) => (timeS: number) => Conditions {
  const air = atmosphereAt(place, neutrals);
  const nitricOxide = nitricOxideIn(air, neutrals);
  const irradiationAt = irradiationAbove(place, air, sun);
  return (height) => {
    const [T, M, N2, O2] = [
      air.temperatureK(height),
      totalDensityCm3(air, height),
      air.n2Cm3(height),
      air.o2Cm3(height),
    ];
    const { day, night } = minorSpecies(air, nitricOxide, height);
    const dayO = neutrals.atmosphere?.o_cm3 ? night.O : day.O;
    const irradiation = irradiationAt(height);
    return (timeS) => {
      const light = irradiation(timeS);
      const { daylight, visible, ultraviolet } = light;
      const now = (byDay: number, byNight: number): number =>
        byNight + daylight * (byDay - byNight);
      const [O, O3, O2a, NO] = [
        now(dayO, night.O),
        now(day.O3, night.O3),
        now(day.O2a, night.O2a),
        now(day.NO, night.NO),
      ];
      const production = {
        cosmic_rays: light.cosmicRays,
        lyman_alpha: NO * light.lymanAlphaPerS,
        scattered_lyman_alpha: NO * light.scatteredLymanAlphaPerS,
        xrays: light.xrays,
        euv: light.euv,
        scattered_euv: light.scatteredEuv,
      };
      const Q_NO = production.lyman_alpha + production.scattered_lyman_alpha;
      const Q_air = light.cosmicRays + light.xrays + light.euv + light.scatteredEuv;
      return {
        production,
        environment: {
          T,
          height,
          M,
          N2,
          O2,
          O,
          O3,
          O2a,
          NO,
          Q: Q_NO + Q_air,
          Q_NO,
          Q_air,
          visible,
          ultraviolet,
        },
      };
    };
  };
}
