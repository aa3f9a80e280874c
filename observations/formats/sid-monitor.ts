// The Stanford analogue SID monitor, which logs -5 to +5 V.
import { checkDates } from '../samples.js';
import type { RecordingReader } from './format.js';
import { entriesOf, hasKey } from './header.js';
import { channelOf, placeOf, startTimesS } from './sid-header.js';
import { readVolts, type VoltScale } from './volts.js';

const SCALE: VoltScale = {
  zeroV: -5,
  fullV: 5,
  // Monitors saturate short of 5 V: at 4.82 V in Tunis and at 4.96 V in Birr.
  clipV: 4.8,
  remedy: 'Correct the row or, if SuperSID wrote the file, add the line "# LogType = raw".',
};

export const sidMonitor: RecordingReader = {
  recognises: ({ table }) =>
    entriesOf(table, 'MonitorID').some(({ text }) => /^S-/i.test(text)) &&
    !hasKey(table, 'LogType', 'Stations'),

  read({ table }, warnings) {
    const startsS = startTimesS(table);
    const samples = readVolts(table, warnings, SCALE, startsS.at(0));
    checkDates(samples, startsS, warnings);
    return { samples, ...channelOf(table, warnings), place: placeOf(table, warnings) };
  },
};
