// Reads a series of solar x-ray fluxes in any of the known formats.
import { InputError } from '../common/errors.js';
import { openDataFile } from './data-file.js';
import type { XrayReader } from './formats/format.js';
import { plainXrays } from './formats/plain-xrays.js';
import { swpcText } from './formats/swpc-text.js';
import { Warnings } from './warnings.js';

/** In the order in which they are tried. */
const READERS: readonly XrayReader[] = [plainXrays, swpcText];

/** True flux, free of the scaling of the older GOES products. */
export interface XraySeries {
  /** The centre of each averaging interval, in seconds since 1970 UTC, strictly increasing. */
  readonly timesS: number[];
  /** 0.1 to 0.8 nm, always positive. */
  readonly longWM2: number[];
  /** 0.05 to 0.4 nm; null where it was not measured. */
  readonly shortWM2: (number | null)[];
  readonly warnings: string[];
}

function isMeasured(fluxWM2: number | null): fluxWM2 is number {
  return fluxWM2 !== null && fluxWM2 > 0;
}

export function readXrays(bytes: Uint8Array, file: string): XraySeries {
  const data = openDataFile(bytes, file);
  const reader = READERS.find((candidate) => candidate.recognises(data));
  if (!reader) {
    throw new InputError(
      'this is neither an SWPC Gp_xr list nor a table of x-ray fluxes with known column names',
      'Save true fluxes in W/m2 under the header time_utc,long_w_m2,short_w_m2.',
      { file },
    );
  }
  const warnings = new Warnings(file);
  const series: Omit<XraySeries, 'warnings'> = { timesS: [], longWM2: [], shortWM2: [] };
  for (const { line, timeS, longWM2, shortWM2 } of reader.read(data, warnings)) {
    if (!isMeasured(longWM2)) {
      warnings.count('the long channel is missing, so the row is dropped', line);
      continue;
    }
    if (isMeasured(shortWM2) && shortWM2 > longWM2) {
      warnings.count('the short channel exceeds the long one; the columns may be swapped', line);
    }
    series.timesS.push(timeS);
    series.longWM2.push(longWM2);
    series.shortWM2.push(isMeasured(shortWM2) ? shortWM2 : null);
  }
  if (series.timesS.length === 0) {
    const remedy = 'Use the file of another satellite, or list the flares in the scenario.';
    throw new InputError('the long channel is missing in every row', remedy, { file });
  }
  return { ...series, warnings: warnings.list() };
}
