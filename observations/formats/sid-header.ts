// The `# Key = value` header of the SID monitor and SuperSID, whose lines any text format may borrow.
import { quote } from '../../common/errors.js';
import { formatUtc } from '../../common/time.js';
import type { Columns } from '../sample-columns.js';
import { checkDates } from '../samples.js';
import type { Table } from '../table.js';
import { dayOf, parseTime } from '../times.js';
import type { Warnings } from '../warnings.js';
import { parseLatitudeDeg, parseLongitudeDeg } from './degrees.js';
import type { Channel, Place } from './format.js';
import { describedBy, entriesOf, entryOf, parseFrequencyKhz } from './header.js';

/** A logger may write its header a moment after its first row. */
const START_SLACK_S = 60;

export function startTimesS(table: Table): number[] {
  return entriesOf(table, 'UTC_StartTime').flatMap(({ text }) => parseTime(text) ?? []);
}

/** Reports rows on another day than the header's, or before its time of day. */
export function checkStart(samples: Columns, startsS: readonly number[], warnings: Warnings): void {
  checkDates(samples, startsS, warnings);
  const startS = startsS.reduce((a, b) => Math.min(a, b), Infinity);
  const fault = (): string =>
    `the time is before the header's start, ${formatUtc(startS)}; the clock may not keep UTC`;
  const { timeS, line } = samples;
  for (let i = 0; startsS.length > 0 && timeS[i] < startS - START_SLACK_S; i++)
    if (dayOf(timeS[i]) === dayOf(startS)) warnings.count(fault(), line[i]);
}

export function placeOf(table: Table, warnings: Warnings): Place | undefined {
  const latDeg = describedBy(table, 'Latitude', warnings, parseLatitudeDeg);
  const lonDeg = describedBy(table, 'Longitude', warnings, parseLongitudeDeg);
  if (latDeg === undefined || lonDeg === undefined) return undefined;
  if (latDeg !== 0 || lonDeg !== 0) return { latDeg, lonDeg };
  warnings.remark("the header's position, 0 and 0, is taken as never set");
  return undefined;
}

/** The transmitter of a single-station file. */
export function channelOf(table: Table, warnings: Warnings): Channel {
  return {
    station: entryOf(table, 'StationID')?.text,
    frequencyKhz: describedBy(table, 'Frequency', warnings, parseFrequencyKhz),
  };
}

export function monitorOf(table: Table): string | undefined {
  const entry = entriesOf(table, 'MonitorID').at(0);
  return entry && `the monitor ${quote(entry.text.toUpperCase())}`;
}
