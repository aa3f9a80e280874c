// Ionisation of air by light in bands of wavelength.
import type { Absorbers } from '../geophysics/slant-column.js';

/** The energy that a fast electron spends for each ion pair it makes in air. */
export const EV_PER_ION_PAIR = 35;
export const PHOTON_EV_NM = 1239.842;
/** Beyond this optical depth nothing gets through. */
const OPAQUE = 50;

export interface Band {
  readonly absorptionCm2: Absorbers;
  /** The ionisation cross-section times the ion pairs that each photon makes. */
  readonly ionPairsCm2: Absorbers;
}

const weighted = (a: Absorbers, b: Absorbers): number => a.n2 * b.n2 + a.o2 * b.o2 + a.o * b.o;

/** A band whose photoelectrons make further ion pairs, one for each 35 eV. */
export function band(
  wavelengthNm: number,
  absorptionCm2: Absorbers,
  ionisationCm2 = absorptionCm2,
): Band {
  const pairs = Math.max(1, PHOTON_EV_NM / wavelengthNm / EV_PER_ION_PAIR);
  const { n2, o2, o } = ionisationCm2;
  return { absorptionCm2, ionPairsCm2: { n2: n2 * pairs, o2: o2 * pairs, o: o * pairs } };
}

/** Q = Σ F exp(−Σ σ C) Σ σ′ n in ion pairs cm⁻³ s⁻¹, for fluxes F in photons cm⁻² s⁻¹. */
export function bandIonisation(
  bands: readonly Band[],
  fluxes: readonly number[],
  columnCm2: Absorbers,
  densityCm3: Absorbers,
): number {
  let total = 0;
  for (let b = 0; b < bands.length; b++) {
    const depth = weighted(bands[b].absorptionCm2, columnCm2);
    if (depth < OPAQUE)
      total += fluxes[b] * Math.exp(-depth) * weighted(bands[b].ionPairsCm2, densityCm3);
  }
  return total;
}
