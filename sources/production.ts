// All sources together: the ion pairs and the detaching light at one height.
import { totalDensityCm3, type Atmosphere } from '../geophysics/atmosphere.js';
import type { Place } from '../geophysics/great-circle.js';
import { geomagneticLatitudeDeg } from '../geophysics/magnetic-field.js';
import { viewpoint } from '../geophysics/sky.js';
import { slantColumns } from '../geophysics/slant-column.js';
import { bandIonisation } from './bands.js';
import { cosmicRayRatePerS } from './cosmic-rays.js';
import { injectedAt, injectionTimesS } from './injections.js';
import { directLymanAlphaRatePerS, scatteredLymanAlphaRatePerS } from './lyman-alpha.js';
import type { Sun, Sunlight } from './sun.js';
import { fractionAboveScreen } from './twilight.js';
import {
  euvSpectrum,
  nightSkySpectrum,
  singletOxygenRatePerS,
  softXraySpectrum,
} from './ultraviolet.js';
import { XRAY_BANDS } from './xray-spectrum.js';

/** Not even the hardest x-rays pass this much air. */
const DARK_O2_CM2 = 1e25;

/** Fractions of full sunlight, after the Earth, the ozone layer and the Moon. */
export interface Light {
  readonly visible: number;
  readonly ultraviolet: number;
}

export interface Irradiation extends Light {
  /** Ion pairs cm⁻³ s⁻¹ from air. */
  readonly cosmicRays: number;
  readonly xrays: number;
  readonly euv: number;
  readonly scatteredEuv: number;
  readonly electrons: number;
  readonly protons: number;
  readonly table: number;
  /** Ionisations per second of each NO molecule, and of each O2(¹Δ) molecule. */
  readonly lymanAlphaPerS: number;
  readonly scatteredLymanAlphaPerS: number;
  readonly singletOxygenPerS: number;
}

type Writable<T> = { -readonly [Key in keyof T]: number };

function writeLight(
  light: Writable<Light>,
  { cosZenith, obscuration }: Sunlight,
  heightKm: number,
  sun: Sun,
): void {
  const { ozoneScreenKm } = sun.model.calibration;
  light.visible = (1 - obscuration) * fractionAboveScreen(heightKm, cosZenith, 0);
  light.ultraviolet = (1 - obscuration) * fractionAboveScreen(heightKm, cosZenith, ozoneScreenKm);
}

/** Each call overwrites the result of the one before. */
export function lightAt(place: Place, heightKm: number, sun: Sun): (timeS: number) => Light {
  const point = viewpoint(place, heightKm);
  const light = { visible: NaN, ultraviolet: NaN };
  return (timeS) => {
    writeLight(light, sun.seenFrom(point, timeS), heightKm, sun);
    return light;
  };
}

/**
 * The irradiation above a place. Give a height first, to do once what does not depend on time.
 * At one height, each call overwrites the result of the one before.
 */
export function irradiationAbove(
  place: Place,
  air: Atmosphere,
  sun: Sun,
): (heightKm: number) => (timeS: number) => Irradiation {
  const { f107, lymanAlphaFlux, scatteredLymanAlphaFlux, coronaFraction, injections, calibration } =
    sun.model;
  const isQuiet = injectionTimesS(injections).length === 0;
  const columnsTo = slantColumns(air);
  const geomagneticLatDeg = geomagneticLatitudeDeg(place);
  const cosmicRaysPerS = calibration.cosmicRayScale * cosmicRayRatePerS(geomagneticLatDeg, f107);
  const [soft, euv, nightSky] = [softXraySpectrum(f107), euvSpectrum(f107), nightSkySpectrum(f107)];

  return (heightKm) => {
    const point = viewpoint(place, heightKm);
    const gas = { n2: air.n2Cm3(heightKm), o2: air.o2Cm3(heightKm), o: air.oCm3(heightKm) };
    const overhead = columnsTo(heightKm, 1);
    const cosmicRays = cosmicRaysPerS * totalDensityCm3(air, heightKm);
    const scatteredEuv = bandIonisation(nightSky.bands, nightSky.fluxes, overhead, gas);
    const scatteredLymanAlphaPerS = scatteredLymanAlphaRatePerS(
      scatteredLymanAlphaFlux,
      overhead.o2,
    );
    const injected = isQuiet ? undefined : injectedAt(injections, air, geomagneticLatDeg, heightKm);
    // prettier-ignore
    const rays: Writable<Irradiation> = {
      cosmicRays, scatteredEuv, scatteredLymanAlphaPerS, visible: NaN, ultraviolet: NaN, xrays: NaN, euv: NaN,
      lymanAlphaPerS: NaN, singletOxygenPerS: NaN, electrons: 0, protons: 0, table: 0,
    };

    return (timeS) => {
      const sunlight = sun.seenFrom(point, timeS);
      const { cosZenith, obscuration, distanceFactor, xrayPhotons } = sunlight;
      writeLight(rays, sunlight, heightKm, sun);
      if (injected) Object.assign(rays, injected(timeS));
      const column = columnsTo(heightKm, cosZenith);
      if (column.o2 > DARK_O2_CM2) {
        rays.xrays = rays.euv = rays.lymanAlphaPerS = rays.singletOxygenPerS = 0;
        return rays;
      }
      const disc = (1 - obscuration) * distanceFactor;
      const discAndCorona = 1 - obscuration * (1 - coronaFraction);
      const measuredXrays = bandIonisation(XRAY_BANDS, xrayPhotons, column, gas);
      const quietSoftXrays = distanceFactor * bandIonisation(soft.bands, soft.fluxes, column, gas);
      rays.xrays = discAndCorona * (measuredXrays + quietSoftXrays);
      rays.euv = disc * bandIonisation(euv.bands, euv.fluxes, column, gas);
      rays.lymanAlphaPerS = directLymanAlphaRatePerS(disc * lymanAlphaFlux, column.o2);
      rays.singletOxygenPerS = disc * singletOxygenRatePerS(column.o2);
      return rays;
    };
  };
}
