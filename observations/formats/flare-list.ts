// Lists of flares: NOAA's yearly goes-xrs-report, and a plain table.
import { SECONDS_PER_DAY, utcSeconds } from '../../common/time.js';
import { findHeader, requireColumn, requireHeader, rowsBelow } from '../columns.js';
import { noRows } from '../sample-columns.js';
import { checkWidth, rowError } from '../table.js';
import { timeReader } from '../times.js';
import { flareClassWM2, fluxReader } from './flux.js';
import type { FlareReader, FlareSample } from './format.js';

/** The data code 31, a station's three digits, and the date. */
const ROW_START = /^\W{0,9}31\d{3}(\d\d)(\d\d)(\d\d)(?!\d)/;
/** Start, end and peak, each perhaps with a letter; the place on the Sun; and the class in tenths. */
const ROW_REST =
  /^\D{1,4}(\d{4})\D(\d{4})\D(\d{4})(?!\d).{0,50}?\s([ABCMX])(\s\d\d|\d{3}|\s\s\d)(?!\d)/i;
/** The lists begin in 1975. */
const FIRST_YEAR = 1970;

function flareOf(text: string, line: number): FlareSample | undefined {
  const date = ROW_START.exec(text);
  const rest = date && ROW_REST.exec(text.slice(date[0].length));
  if (!rest) return undefined;
  const [shortYear, month, day] = date.slice(1).map(Number);
  const year = FIRST_YEAR + ((shortYear + 2000 - FIRST_YEAR) % 100);
  const [startS, endS, peakS] = rest
    .slice(1, 4)
    .map(
      (hhmm) =>
        utcSeconds(year, month, day, Number(hhmm.slice(0, 2)), Number(hhmm.slice(2))) ?? NaN,
    )
    // The date is that of the start, and a flare may last past midnight.
    .map((timeS, _, [firstS]) => (timeS < firstS ? timeS + SECONDS_PER_DAY : timeS));
  const peakWM2 = flareClassWM2(rest[4], Number(rest[5]) / 10, peakS);
  const isSound = startS <= peakS && peakS <= endS && peakWM2 > 0;
  return isSound ? { line, startS, peakS, endS, peakWM2 } : undefined;
}

export const noaaFlares: FlareReader = {
  name: 'NOAA flare list',

  recognises: ({ table }) => table.head.some(({ cells }) => ROW_START.test(cells[0])),

  readFlares({ name, text }, warnings) {
    const flares: FlareSample[] = [];
    for (let start = 0, line = 1; start < text.length; line++) {
      const end = text.indexOf('\n', start) + 1 || text.length;
      const row = text.slice(start, end);
      const flare = flareOf(row, line);
      if (flare) flares.push(flare);
      else if (/^\s*\d/.test(row))
        warnings.count('the times or class of a flare are unreadable, so it is dropped', line);
      start = end;
    }
    if (flares.length === 0) throw noRows(name);
    return flares;
  },
};

export const FLARE_COLUMNS = ['start_utc', 'peak_utc', 'end_utc', 'peak_w_m2'];

export const plainFlares: FlareReader = {
  name: 'plain table of flares',

  recognises: ({ table }) => findHeader(table, ['peak_utc', 'peak_w_m2']) !== undefined,

  readFlares({ table }) {
    const header = requireHeader(table, FLARE_COLUMNS);
    const columns = FLARE_COLUMNS.map((name) => requireColumn(table, header, name, FLARE_COLUMNS));
    const timeReaders = columns.slice(0, 3).map((column) => timeReader(table, column));
    const fluxAt = fluxReader(table);
    const flares = Array.from(rowsBelow(table, header), (row) => {
      checkWidth(table, row, header.cells.length);
      const [startS, peakS, endS] = timeReaders.map((timeOf) => timeOf(row));
      const peakWM2 = fluxAt(row, columns[3]) ?? 0;
      if (startS > peakS || peakS > endS)
        throw rowError(
          table,
          row,
          'the times are out of order',
          'Give start, peak and end in turn.',
        );
      if (peakWM2 <= 0)
        throw rowError(table, row, 'the flare has no flux', 'Give its true peak flux in W/m2.');
      return { line: row.line, startS, peakS, endS, peakWM2 };
    });
    if (flares.length === 0) throw noRows(table.file);
    return flares;
  },
};
