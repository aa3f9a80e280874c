// All sources together: the ion pairs and the detaching light at one height.
import { totalDensityCm3, type Atmosphere } from '../geophysics/atmosphere.js';
import type { Place } from '../geophysics/great-circle.js';
import { geomagneticLatitudeDeg } from '../geophysics/magnetic-field.js';
import { viewpoint } from '../geophysics/sky.js';
import { slantColumns } from '../geophysics/slant-column.js';
import { bandIonisation } from './bands.js';
import { cosmicRayRatePerS } from './cosmic-rays.js';
import { injectedAt, type Injected } from './injections.js';
import { directLymanAlphaRatePerS, scatteredLymanAlphaRatePerS } from './lyman-alpha.js';
import type { Sun } from './sun.js';
import { fractionAboveScreen } from './twilight.js';
import {
  euvSpectrum,
  nightSkySpectrum,
  singletOxygenRatePerS,
  softXraySpectrum,
} from './ultraviolet.js';
import { XRAY_BANDS } from './xray-spectrum.js';

/** Fractions of full sunlight, after the Earth, the ozone layer and the Moon. */
export interface Light {
  readonly visible: number;
  readonly ultraviolet: number;
}

export interface Irradiation {
  /** Ion pairs cm⁻³ s⁻¹ from air. */
  readonly cosmicRays: number;
  readonly xrays: number;
  readonly euv: number;
  readonly scatteredEuv: number;
  readonly injected: Injected;
  /** Ionisations per second of each NO molecule, and of each O2(¹Δ) molecule. */
  readonly lymanAlphaPerS: number;
  readonly scatteredLymanAlphaPerS: number;
  readonly singletOxygenPerS: number;
}

export function lightAt(place: Place, heightKm: number, sun: Sun): (timeS: number) => Light {
  const point = viewpoint(place, heightKm);
  const { ozoneScreenKm } = sun.model.calibration;
  return (timeS) => {
    const { cosZenith, obscuration } = sun.seenFrom(point, timeS);
    return {
      visible: (1 - obscuration) * fractionAboveScreen(heightKm, cosZenith, 0),
      ultraviolet: (1 - obscuration) * fractionAboveScreen(heightKm, cosZenith, ozoneScreenKm),
    };
  };
}

/** The irradiation above a place. Give a height first, to do once what does not depend on time. */
export function irradiationAbove(
  place: Place,
  air: Atmosphere,
  sun: Sun,
): (heightKm: number) => (timeS: number) => Irradiation {
  const { f107, lymanAlphaFlux, scatteredLymanAlphaFlux, coronaFraction, injections, calibration } =
    sun.model;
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
    const injected = injectedAt(injections, air, geomagneticLatDeg, heightKm);

    return (timeS) => {
      const { cosZenith, obscuration, distanceFactor, xrayPhotons } = sun.seenFrom(point, timeS);
      const column = columnsTo(heightKm, cosZenith);
      const disc = (1 - obscuration) * distanceFactor;
      const discAndCorona = 1 - obscuration * (1 - coronaFraction);
      const measuredXrays = bandIonisation(XRAY_BANDS, xrayPhotons, column, gas);
      const quietSoftXrays = distanceFactor * bandIonisation(soft.bands, soft.fluxes, column, gas);
      return {
        cosmicRays,
        xrays: discAndCorona * (measuredXrays + quietSoftXrays),
        euv: disc * bandIonisation(euv.bands, euv.fluxes, column, gas),
        scatteredEuv,
        injected: injected(timeS),
        lymanAlphaPerS: directLymanAlphaRatePerS(disc * lymanAlphaFlux, column.o2),
        scatteredLymanAlphaPerS,
        singletOxygenPerS: disc * singletOxygenRatePerS(column.o2),
      };
    };
  };
}
