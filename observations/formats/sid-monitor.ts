// The Stanford analogue SID monitor, which logs -5 to +5 V.
import type { RecordingReader } from './format.js';
import { entriesOf, hasKey } from './header.js';
import { channelOf, checkStart, monitorOf, placeOf, startTimesS } from './sid-header.js';
import { readVolts, type VoltScale } from './volts.js';

const SCALE: VoltScale = {
  zeroV: -5,
  fullV: 5,
  // Monitors saturate short of 5 V: at 4.82 V in Tunis and at 4.96 V in Birr.
  clipV: 4.8,
  remedy: 'Correct the row or, if SuperSID wrote the file, add the line "# LogType = raw".',
};

export const sidMonitor: RecordingReader = {
  name: 'SID monitor',

  recognises: ({ table }) =>
    entriesOf(table, 'MonitorID').some(({ text }) => /^S-/i.test(text)) &&
    !hasKey(table, 'LogType', 'Stations'),

  read({ table }, warnings) {
    const startsS = startTimesS(table);
    const signal = readVolts(table, warnings, SCALE, startsS.at(0));
    checkStart(signal.samples, startsS, warnings);
    const place = placeOf(table, warnings);
    return { ...signal, ...channelOf(table, warnings), place, instrument: monitorOf(table) };
  },
};
