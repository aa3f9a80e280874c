// What the GOES formats share: the bounds of a flux, the old scaling, and flags.
import { numberReader, type NumberReader } from '../numbers.js';
import { inTimeOrder } from '../sample-columns.js';
import { rowError, type Table } from '../table.js';
import type { Warnings } from '../warnings.js';
import type { XrayColumns, XraySample } from './format.js';

/** Class X500, about ten times the largest flare on record. */
const MAX_FLUX_W_M2 = 0.05;
/** Averaged products show this for any smaller flux in the short channel. */
const SHORT_FLOOR_W_M2 = 1e-9;

export interface Scale {
  readonly short: number;
  readonly long: number;
}

/** NOAA multiplied the operational fluxes of GOES 8 to 15 by these, to match earlier satellites. */
export const OLD_SCALE: Scale = { short: 0.85, long: 0.7 };
export const TRUE_SCALE: Scale = { short: 1, long: 1 };
const FIRST_UNSCALED_GOES = 16;
/** When GOES-16 took over NOAA's flare classes. */
const OLD_CLASSES_UNTIL_S = Date.UTC(2019, 11, 9) / 1000;

/** The years in which a satellite may have measured x-rays. */
const SATELLITE_ERA_S = [Date.UTC(1970, 0, 2) / 1000, Date.UTC(2100, 0) / 1000];

export function operationalScale(satellite: number): Scale {
  return satellite >= FIRST_UNSCALED_GOES ? TRUE_SCALE : OLD_SCALE;
}

/** The true peak flux of a flare of a class such as M and 1.9, as NOAA listed it at the time. */
export function flareClassWM2(letter: string, size: number, peakS: number): number {
  const listedWM2 = size * 1e-8 * 10 ** 'ABCMX'.indexOf(letter.toUpperCase());
  return listedWM2 / (peakS < OLD_CLASSES_UNTIL_S ? OLD_SCALE.long : 1);
}

/** The true fluxes of a GOES row. */
export function unscaled(
  long: number | null,
  short: number | null,
  scale: Scale,
): Pick<XraySample, 'longWM2' | 'shortWM2'> {
  return {
    longWM2: long === null ? null : long / scale.long,
    shortWM2: short === null || short <= SHORT_FLOOR_W_M2 ? null : short / scale.short,
  };
}

/** Reads x-ray fluxes, and refuses any that cannot be in W/m². */
export function fluxReader(table: Table): NumberReader {
  const numberAt = numberReader(table);
  return (row, column) => {
    const fluxWM2 = numberAt(row, column);
    if (fluxWM2 === null || fluxWM2 <= MAX_FLUX_W_M2) return fluxWM2;
    const remedy = 'Give W/m2, in which an M1 flare is 1e-5, and leave the cell empty for a gap.';
    throw rowError(table, row, `${fluxWM2} is too large for a solar x-ray flux`, remedy);
  };
}

/** Drops a flux that the file marks as bad, and says so unless it is a fill value anyway. */
export function unlessFlagged(
  fluxWM2: number | null,
  isFlagged: boolean,
  channel: keyof Scale,
  line: number,
  warnings: Warnings,
): number | null {
  if (!isFlagged || fluxWM2 === null || !(fluxWM2 > 0)) return fluxWM2;
  warnings.count(`the ${channel} channel is flagged as bad, and counts as missing`, line);
  return null;
}

/** The records of a file that nobody types, where a wild value is a fill value or damage. */
export function plausibleRecords(records: Iterable<XraySample>, warnings: Warnings): XrayColumns {
  function* kept(): Generator<XraySample> {
    for (const record of records) {
      const { line, timeS, longWM2, shortWM2 } = record;
      if (!(timeS > SATELLITE_ERA_S[0] && timeS < SATELLITE_ERA_S[1]))
        warnings.count('the time is missing or impossible, so the row is dropped', line);
      else if ((longWM2 ?? 0) > MAX_FLUX_W_M2 || (shortWM2 ?? 0) > MAX_FLUX_W_M2)
        warnings.count('the flux is too large for the Sun, so the row is dropped', line);
      else yield record;
    }
  }
  return inTimeOrder(kept(), warnings);
}
