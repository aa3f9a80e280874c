// All sources together: the ion pairs and the detaching light at one height.
import { totalDensityCm3, type Atmosphere } from '../geophysics/atmosphere.js';
import type { Place } from '../geophysics/great-circle.js';
import { geomagneticLatitudeDeg } from '../geophysics/magnetic-field.js';
import { viewpoint } from '../geophysics/sky.js';
import { slantColumns } from '../geophysics/slant-column.js';
import { bandIonisation } from './bands.js';
import { cosmicRayRatePerS } from './cosmic-rays.js';
import { directLymanAlphaRatePerS, scatteredLymanAlphaRatePerS } from './lyman-alpha.js';
import type { Sun } from './sun.js';
import { SCREENING_HEIGHT_KM, fractionAboveScreen } from './twilight.js';
import { euvSpectrum, nightSkySpectrum, softXraySpectrum } from './ultraviolet.js';
import { XRAY_BANDS } from './xray-spectrum.js';

export interface Irradiation {
  /** Ion pairs cm⁻³ s⁻¹ from air. */
  readonly cosmicRays: number;
  readonly xrays: number;
  readonly euv: number;
  readonly scatteredEuv: number;
  /** Ionisations per NO molecule per second. */
  readonly lymanAlphaPerS: number;
  readonly scatteredLymanAlphaPerS: number;
  /** Fractions of full sunlight, after the Earth, the ozone layer and the Moon. */
  readonly visible: number;
  readonly ultraviolet: number;
  /** `ultraviolet` as it would be with no Moon: 1 by day and 0 by night. */
  readonly daylight: number;
}

/** The irradiation above a place. Give a height first, to do once what does not depend on time. */
export function irradiationAbove(
  place: Place,
  air: Atmosphere,
  sun: Sun,
): (heightKm: number) => (timeS: number) => Irradiation {
  const { f107, lymanAlphaFlux, scatteredLymanAlphaFlux, coronaFraction } = sun.model;
  const columnsTo = slantColumns(air);
  const cosmicRaysPerS = cosmicRayRatePerS(geomagneticLatitudeDeg(place), f107);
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

    return (timeS) => {
      const { cosZenith, obscuration, distanceFactor, xrayPhotons } = sun.seenFrom(point, timeS);
      const column = columnsTo(heightKm, cosZenith);
      const disc = 1 - obscuration;
      const discAndCorona = 1 - obscuration * (1 - coronaFraction);
      const hardXrays = bandIonisation(XRAY_BANDS, xrayPhotons, column, gas);
      const softXrays = distanceFactor * bandIonisation(soft.bands, soft.fluxes, column, gas);
      const daylight = fractionAboveScreen(heightKm, cosZenith, SCREENING_HEIGHT_KM.ultraviolet);
      return {
        cosmicRays,
        xrays: discAndCorona * (hardXrays + softXrays),
        euv: disc * distanceFactor * bandIonisation(euv.bands, euv.fluxes, column, gas),
        scatteredEuv,
        lymanAlphaPerS: directLymanAlphaRatePerS(disc * distanceFactor * lymanAlphaFlux, column.o2),
        scatteredLymanAlphaPerS,
        visible: disc * fractionAboveScreen(heightKm, cosZenith, SCREENING_HEIGHT_KM.visible),
        ultraviolet: disc * daylight,
        daylight,
      };
    };
  };
}
