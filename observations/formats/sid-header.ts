// The `# Key = value` header that the SID monitor and SuperSID share.
import { InputError, quote } from '../../common/errors.js';
import { nameKey } from '../columns.js';
import { parseNumber } from '../numbers.js';
import type { Comment, Table } from '../table.js';
import { parseTime } from '../times.js';
import type { Warnings } from '../warnings.js';
import type { Channel, Place } from './format.js';

/** Every value of a key, with its line. Joined files have several. */
export function entriesOf(table: Table, key: string): Comment[] {
  const wanted = nameKey(key);
  return table.comments.flatMap(({ line, text }) => {
    const at = text.indexOf('=');
    if (at < 0 || nameKey(text.slice(0, at)) !== wanted) return [];
    return [{ line, text: text.slice(at + 1).replace(/^[\s,;]+/, '') }];
  });
}

export function hasKey(table: Table, ...keys: string[]): boolean {
  return keys.some((key) => entriesOf(table, key).length > 0);
}

/** The one value of a key that has to hold for the whole file. */
export function entryOf(table: Table, key: string): Comment | undefined {
  const entries = entriesOf(table, key).filter(({ text }) => text !== '');
  const other = entries.find(({ text }) => nameKey(text) !== nameKey(entries[0].text));
  if (!other) return entries.at(0);
  throw new InputError(
    `${key} changes from ${quote(entries[0].text)} to ${quote(other.text)}`,
    'Keep these recordings in separate files.',
    { file: table.file, line: other.line },
  );
}

export function startTimesS(table: Table): number[] {
  return entriesOf(table, 'UTC_StartTime').flatMap(({ text }) => parseTime(text) ?? []);
}

/** Reads `24000`, `24 KHZ` and `24.0 kHz`. No receiver of this kind tunes below 1 kHz or above 1 MHz. */
export function parseFrequencyKhz(text: string): number | undefined {
  const value = parseNumber(text.replace(/k?hz$/i, '').trim());
  if (value === undefined || !(value > 0 && value < 1e6)) return undefined;
  return value >= 1000 ? value / 1000 : value;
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

/** The value of a key that only describes the recording: a bad one is reported and left out. */
function describedBy(
  table: Table,
  key: string,
  warnings: Warnings,
  parse: (text: string) => number | undefined,
): number | undefined {
  const entry = entryOf(table, key);
  const value = entry && parse(entry.text);
  if (entry && value === undefined) {
    warnings.count(
      `the header's ${key} ${quote(entry.text)} is unreadable and is ignored`,
      entry.line,
    );
  }
  return value;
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
