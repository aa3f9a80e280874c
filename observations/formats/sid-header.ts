// The `# Key = value` header that the SID monitor and SuperSID share.
import { parseNumber } from '../numbers.js';
import type { Table } from '../table.js';
import { parseTime } from '../times.js';
import type { Warnings } from '../warnings.js';
import type { Channel, Place } from './format.js';
import { describedBy, entriesOf, entryOf, parseFrequencyKhz } from './header.js';

export function startTimesS(table: Table): number[] {
  return entriesOf(table, 'UTC_StartTime').flatMap(({ text }) => parseTime(text) ?? []);
}

/** Reads signed degrees, or degrees with the letter of a hemisphere. */
function parseDegrees(text: string, [positive, negative]: string, max: number): number | undefined {
  const upper = text.toUpperCase();
  const value = parseNumber(
    upper.replace(positive, '').replace(negative, '').replace('°', '').trim(),
  );
  if (value === undefined || Math.abs(value) > max) return undefined;
  return upper.includes(negative) ? -Math.abs(value) : value;
}

export function placeOf(table: Table, warnings: Warnings): Place | undefined {
  const latDeg = describedBy(table, 'Latitude', warnings, (text) => parseDegrees(text, 'NS', 90));
  const lonDeg = describedBy(table, 'Longitude', warnings, (text) => parseDegrees(text, 'EW', 360));
  if (latDeg === undefined || lonDeg === undefined) return undefined;
  return { latDeg, lonDeg: lonDeg > 180 ? lonDeg - 360 : lonDeg };
}

/** The transmitter of a single-station file. */
export function channelOf(table: Table, warnings: Warnings): Channel {
  return {
    station: entryOf(table, 'StationID')?.text,
    frequencyKhz: describedBy(table, 'Frequency', warnings, parseFrequencyKhz),
  };
}
