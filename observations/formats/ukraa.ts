// The UK Radio Astronomy Association's receiver: `time,volts` with no header.
import { rowsAboveData } from '../columns.js';
import { filledWidth, type Row } from '../table.js';
import { looksLikeTime } from '../times.js';
import type { RecordingReader } from './format.js';
import { hasKey } from './header.js';
import { channelOf, placeOf } from './sid-header.js';
import { readVolts, type VoltScale } from './volts.js';

const SCALE: VoltScale = {
  zeroV: 0,
  fullV: 5,
  clipV: 4.98,
  remedy:
    'A file with no header is read as UKRAA volts. If these are dB or degrees, add the header ' +
    'time_utc,amplitude_db or time_utc,phase_deg.',
};

/** Only a SID monitor or SuperSID writes these. */
const SID_KEYS = ['UTC_StartTime', 'UTC_Offset', 'MonitorID', 'SampleRate'];

function namesColumns(row: Row): boolean {
  return (
    filledWidth(row) === 2 || (filledWidth(row) > 2 && /^(?:time|date|utc)/i.test(row.cells[0]))
  );
}

export const ukraa: RecordingReader = {
  name: 'UKRAA',

  recognises({ table }) {
    const above = rowsAboveData(table);
    const first = table.head.at(above.length);
    if (!first || filledWidth(first) > 2) return false;
    if (!looksLikeTime(first.cells[0]) || looksLikeTime(first.cells.at(1) ?? '')) return false;
    // A column named for anything but volts rules the format out.
    const names = above.findLast(namesColumns);
    const mayBeVolts = !names || /volt|\bv\b|_v$/i.test(names.cells[1]);
    return mayBeVolts && !hasKey(table, ...SID_KEYS);
  },

  read: ({ table }, warnings) => ({
    ...readVolts(table, warnings, SCALE),
    ...channelOf(table, warnings),
    place: placeOf(table, warnings),
  }),
};
