import { numberReader, type NumberReader } from '../numbers.js';
import { rowError, type Table } from '../table.js';

/** Class X500, about ten times the largest flare on record. */
const MAX_FLUX_W_M2 = 0.05;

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
