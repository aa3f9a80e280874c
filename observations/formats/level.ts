import { numberReader, type NumberReader } from '../numbers.js';
import { rowError, type Table } from '../table.js';

/** Beyond this a number is a fill value such as -999, or is not in dB. */
const MAX_LEVEL_DB = 500;

/** Reads signal levels, and refuses any that cannot be in dB. */
export function levelReader(table: Table): NumberReader {
  const numberAt = numberReader(table, { decimalOnly: true });
  return (row, column) => {
    const levelDb = numberAt(row, column);
    if (levelDb === null || Math.abs(levelDb) <= MAX_LEVEL_DB) return levelDb;
    const remedy = 'Convert linear values to dB, and write NaN or leave the cell empty for a gap.';
    throw rowError(table, row, `${levelDb} cannot be a level in dB`, remedy);
  };
}
