// Rows of `time, volts` from a receiver whose output is proportional to the field.
import { dataRows } from '../columns.js';
import { numberReader } from '../numbers.js';
import { readSamples } from '../samples.js';
import { checkWidth, rowError, type Table } from '../table.js';
import { timeReader } from '../times.js';
import type { Warnings } from '../warnings.js';
import type { SignalSample } from './format.js';

export interface VoltScale {
  /** The output with no signal. */
  readonly zeroV: number;
  readonly fullV: number;
  /** Where the output stops following the signal. */
  readonly clipV: number;
  /** What to do about values that this receiver cannot have logged. */
  readonly remedy: string;
}

/** Converters read slightly beyond their nominal range. */
const OVERRANGE_V = 0.1;

/** The level is 20 log10(V - zeroV). */
export function readVolts(
  table: Table,
  warnings: Warnings,
  { zeroV, fullV, clipV, remedy }: VoltScale,
  headerS?: number,
): SignalSample[] {
  const timeOf = timeReader(table, 0, headerS);
  const numberAt = numberReader(table, { decimalOnly: true });
  const clipped = `the receiver clips at ${clipV} V and above, so the level there is a lower bound`;
  const silent = `the output is at its floor of ${zeroV} V, which is taken as a gap`;
  return readSamples(table, dataRows(table), warnings, (row) => {
    checkWidth(table, row, 2);
    const { line } = row;
    const timeS = timeOf(row);
    const volts = numberAt(row, 1);
    if (volts === null) return { line, timeS, amplitudeDb: null };
    if (volts < zeroV - OVERRANGE_V || volts > fullV + OVERRANGE_V) {
      throw rowError(table, row, `${volts} lies outside ${zeroV} to ${fullV} V`, remedy);
    }
    if (volts >= clipV) warnings.count(clipped, line);
    if (volts <= zeroV) warnings.count(silent, line);
    return { line, timeS, amplitudeDb: volts > zeroV ? 20 * Math.log10(volts - zeroV) : null };
  });
}
