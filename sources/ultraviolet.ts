// Sunlight from 0.8 to 103 nm, and the faint lines that the night sky scatters.
import { band, type Band } from './bands.js';

/** Cross-sections are in units of 1e-18 cm²; for O, ionisation equals absorption. */
// prettier-ignore
type Row = [nm: number, flux: number, perF107: number, n2: number, o2: number, o: number, n2Ion?: number, o2Ion?: number];

// EUVAC (Richards, Fennelly and Torr 1994) with the cross-sections of NCAR's GLOW, in wider bands.
const SOFT_XRAY_ROWS: Row[] = [
  [1.3, 2e6, 0.2, 0.09, 0.14, 0.07],
  [2.05, 1.8e6, 0.17, 0.708, 0.0357, 0.0184],
  [2.75, 1.34e7, 0.071, 0.978, 0.137, 0.069],
  [3.8, 7.6e6, 0.096, 0.146, 0.269, 0.137],
  [5.2, 2.48e8, 0.016, 0.277, 0.515, 0.243],
  [6.97, 4.88e8, 0.01, 0.525, 0.981, 0.535],
  [9.06, 5e8, 0.01, 1.02, 1.83, 1.03],
];
const EUV_ROWS: Row[] = [
  [12.6, 4.5e8, 7.13e-3, 2.3, 3.88, 1.88],
  [17.9, 4.8e9, 0.0134, 4.8, 7.33, 3.63],
  [24.3, 5.45e9, 0.0248, 9.36, 12.4, 5.76],
  [32.1, 1.06e10, 8.61e-3, 13.3, 17.4, 8.35],
  [58.9, 5.26e9, 6.09e-3, 23.3, 27.3, 13.1, 23.3, 26.7],
  [75.4, 2.62e9, 4.82e-3, 30.9, 23.3, 6.81, 18.7, 13.9],
  [87.2, 6.43e9, 5.32e-3, 17.3, 10.9, 3.96, 0, 5.96],
  [92.7, 1.83e9, 4.95e-3, 10.7, 14.3, 0.134, 0, 10.8],
  [97.5, 5.14e9, 4.01e-3, 2.2, 20.4, 0, 0, 16.1],
  [99.7, 8.85e8, 4.41e-3, 1.18, 8.41, 0, 0, 6.21],
  [102, 3.62e9, 5.16e-3, 0, 1.62, 0, 0, 0.983],
];
// Lyman-beta and the two helium lines, as in GLOW.
const NIGHT_SKY_ROWS: Row[] = [
  [102.6, 1.5e7, 0, 0, 1.6, 0, 0, 1],
  [58.4, 1.5e6, 0, 23.1, 22, 10.2],
  [30.4, 1.5e6, 0, 11.6, 16, 8.4],
];

export interface Spectrum {
  readonly bands: readonly Band[];
  /** Photons cm⁻² s⁻¹ in each band. */
  readonly fluxes: readonly number[];
}

function spectrumOf(rows: readonly Row[]): (f107: number) => Spectrum {
  const unitCm2 = 1e-18;
  const bands = rows.map(([nm, , , n2, o2, o, n2Ion = n2, o2Ion = o2]) =>
    band(
      nm,
      { n2: n2 * unitCm2, o2: o2 * unitCm2, o: o * unitCm2 },
      { n2: n2Ion * unitCm2, o2: o2Ion * unitCm2, o: o * unitCm2 },
    ),
  );
  return (f107) => ({
    bands,
    fluxes: rows.map(([, flux, perF107]) => flux * Math.max(0.1, 1 + perF107 * (f107 - 80))),
  });
}

/** 0.8 to 10 nm, at 1 AU. */
export const softXraySpectrum = spectrumOf(SOFT_XRAY_ROWS);
/** 10 to 103 nm, at 1 AU. */
export const euvSpectrum = spectrumOf(EUV_ROWS);
export const nightSkySpectrum = spectrumOf(NIGHT_SKY_ROWS);

/**
 * Ionisations per O2(¹Δ) molecule per second, by light of 102.7 to 111.8 nm under a slant O2 column
 * (Paulsen, Huffman and Larrabee 1972; the constants are not checked against the paper).
 */
export function singletOxygenRatePerS(o2ColumnCm2: number): number {
  return (
    0.549e-9 * Math.exp(-2.406e-20 * o2ColumnCm2) + 2.614e-9 * Math.exp(-8.508e-20 * o2ColumnCm2)
  );
}
