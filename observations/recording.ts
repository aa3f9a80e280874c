// Reads a VLF recording in any of the known formats.
import { InputError, quote } from '../common/errors.js';
import { suggest } from '../common/suggest.js';
import { contradicts, describeChannel } from './channels.js';
import { findHeader, rowsAboveData } from './columns.js';
import { openDataFile, type DataFile } from './data-file.js';
import type { Channel, Place, RecordingReader } from './formats/format.js';
import { hasKey } from './formats/header.js';
import { kamchatka } from './formats/kamchatka.js';
import { plainRecording } from './formats/plain-recording.js';
import { sidMonitor } from './formats/sid-monitor.js';
import { superSid } from './formats/supersid.js';
import { ukraa } from './formats/ukraa.js';
import { ultraMsk } from './formats/ultramsk.js';
import type { Table } from './table.js';
import { Warnings } from './warnings.js';

export const RECORDING_FORMATS = [
  'sid-monitor',
  'supersid',
  'ukraa',
  'ultramsk',
  'kamchatka',
  'csv',
] as const;
export type RecordingFormat = (typeof RECORDING_FORMATS)[number];

/** In the order in which they are tried: names of columns outrank any comments above them. */
const READERS: Record<RecordingFormat, RecordingReader> = {
  csv: plainRecording,
  'sid-monitor': sidMonitor,
  supersid: superSid,
  ultramsk: ultraMsk,
  kamchatka,
  ukraa,
};

export interface Recording {
  readonly format: RecordingFormat;
  /** Seconds since 1970 UTC, strictly increasing. */
  readonly timesS: number[];
  /** Above an arbitrary reference. Null is a gap. */
  readonly amplitudeDb?: (number | null)[];
  /** Not unwrapped, but free of UltraMSK's jumps of 90 degrees. Null is a gap. */
  readonly phaseDeg?: (number | null)[];
  readonly station?: string;
  readonly frequencyKhz?: number;
  /** Of the receiver. */
  readonly place?: Place;
  readonly warnings: string[];
}

/** The station and frequency choose the column of a file that holds several. */
export interface RecordingOptions extends Channel {
  /** Overrides recognition by content. */
  readonly format?: RecordingFormat;
}

function unknownFormat(table: Table): InputError {
  const { file } = table;
  if (hasKey(table, 'UTC_StartTime', 'StationID', 'MonitorID')) {
    return new InputError(
      'the header does not say whether the values are SID monitor volts or SuperSID power',
      'Give the format, sid-monitor or supersid, or restore the MonitorID or LogType line.',
      { file },
    );
  }
  const { line, cells } = rowsAboveData(table).at(-1) ?? table.head[0];
  return new InputError(
    `${quote(cells.join(table.separator))} does not begin a SID monitor, SuperSID, UKRAA, UltraMSK, Kamchatka or CSV recording`,
    'Save the data as a table with the header time_utc,amplitude_db,phase_deg.',
    { file, line },
  );
}

function recognise(data: DataFile): RecordingFormat {
  const formats = Object.keys(READERS) as RecordingFormat[];
  const format = formats.find((name) => READERS[name].recognises(data));
  if (format) return format;
  // The plain reader names the column that such a table lacks.
  if (findHeader(data.table, ['time_utc'])) return 'csv';
  throw unknownFormat(data.table);
}

function unlessAllGaps(values: (number | null)[]): (number | null)[] | undefined {
  return values.some((value) => value !== null) ? values : undefined;
}

export function readRecording(
  bytes: Uint8Array,
  file: string,
  options: RecordingOptions = {},
): Recording {
  const data = openDataFile(bytes, file);
  const format = options.format ?? recognise(data);
  if (!RECORDING_FORMATS.includes(format)) {
    const remedy = suggest(format, RECORDING_FORMATS);
    throw new InputError(`the format ${quote(format)} is unknown`, remedy, { file });
  }
  const warnings = new Warnings(file);
  const { samples, ...source } = READERS[format].read(data, warnings, options);
  if (contradicts(source, options)) {
    warnings.remark(
      `this is a recording of ${describeChannel(source)}, not ${describeChannel(options)}`,
    );
  }
  const amplitudeDb = unlessAllGaps(samples.map((sample) => sample.amplitudeDb));
  const phaseDeg = unlessAllGaps(samples.map((sample) => sample.phaseDeg ?? null));
  if (!amplitudeDb && !phaseDeg) {
    throw new InputError(
      'every row is a gap',
      'Use a file in which the receiver logged a signal.',
      { file },
    );
  }
  const timesS = samples.map((sample) => sample.timeS);
  return { format, timesS, amplitudeDb, phaseDeg, ...source, warnings: warnings.list() };
}
