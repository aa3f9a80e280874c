// A spectrum from 0.05 to 0.8 nm that reproduces both channels of the GOES x-ray sensor.
import { ELEMENTARY_CHARGE_C } from '../common/constants.js';
import { clamp, interpolateLog } from '../common/series.js';
import { ARGON_PER_N2 } from '../geophysics/atmosphere.js';
import { PHOTON_EV_NM, band, type Band } from './bands.js';

/** True fluxes in W/m²: the long channel is 0.1-0.8 nm, the short one 0.05-0.4 nm. */
export interface XrayFlux {
  readonly longWM2: number;
  readonly shortWM2: number;
}

// Photoabsorption in cm² per molecule (Chantler 1995, 2000). Argon's K edge is at 0.387 nm.
const TABLE_NM = [0.05, 0.1, 0.2, 0.3, 0.38, 0.39, 0.5, 0.8];
const N2_CM2 = [8.44e-24, 7.85e-23, 6.98e-22, 2.41e-21, 4.96e-21, 5.37e-21, 1.12e-20, 4.36e-20];
const O2_CM2 = [1.57e-23, 1.43e-22, 1.22e-21, 4.17e-21, 8.52e-21, 9.22e-21, 1.9e-20, 7.09e-20];
const ARGON_CM2 = [2.8e-22, 2.19e-21, 1.56e-20, 4.61e-20, 8.47e-20, 9.41e-21, 1.75e-20, 6.14e-20];

// prettier-ignore
const EDGES_NM = [
  0.05, 0.06, 0.07, 0.085, 0.1, 0.12, 0.14, 0.17, 0.2, 0.24, 0.28, 0.33, 0.387, 0.46, 0.55, 0.66, 0.8,
];
const CENTRES_NM = EDGES_NM.slice(1).map((edge, b) => Math.sqrt(edge * EDGES_NM[b]));
const CM2_PER_M2 = 1e4;

export const XRAY_BANDS: readonly Band[] = CENTRES_NM.map((nm) => {
  const at = (table: number[]): number =>
    interpolateLog(TABLE_NM.map(Math.log), table, Math.log(nm));
  return band(nm, {
    n2: at(N2_CM2) + ARGON_PER_N2 * at(ARGON_CM2),
    o2: at(O2_CM2),
    o: at(O2_CM2) / 2,
  });
});

/**
 * Energy in W/m² between two wavelengths, for thermal bremsstrahlung, dE/dλ ∝ λ⁻² exp(−c/λ).
 * The ratio of the channels, (1 + exp(−8.75 c)) exp(−1.25 c), fixes c in nm.
 */
export function bremsstrahlung({
  longWM2,
  shortWM2,
}: XrayFlux): (fromNm: number, toNm: number) => number {
  const ratio = clamp(shortWM2 / longWM2 || 0, 1e-3, 0.9);
  let c = -0.8 * Math.log(ratio);
  for (let i = 0; i < 8; i++) c = -0.8 * Math.log(ratio / (1 + Math.exp(-8.75 * c)));
  const shape = (fromNm: number, toNm: number): number =>
    Math.exp(-c / toNm) - Math.exp(-c / fromNm);
  const scale = longWM2 / shape(0.1, 0.8);
  return (fromNm, toNm) => scale * shape(fromNm, toNm);
}

/** Photons cm⁻² s⁻¹ in each of `XRAY_BANDS`. */
export function xrayPhotonFluxes(flux: XrayFlux): number[] {
  const energyWM2 = bremsstrahlung(flux);
  return CENTRES_NM.map((nm, b) => {
    const photonJ = (PHOTON_EV_NM / nm) * ELEMENTARY_CHARGE_C;
    return energyWM2(EDGES_NM[b], EDGES_NM[b + 1]) / CM2_PER_M2 / photonJ;
  });
}
