// SuperSID, which logs one bin of a power spectrum for each of its stations.
import { InputError } from '../../common/errors.js';
import { chooseChannel } from '../channels.js';
import { dataRows, rowsAboveData } from '../columns.js';
import { numberReader, parseNumber } from '../numbers.js';
import { dropOutages, outagesOf } from '../off-air.js';
import { readSamples } from '../samples.js';
import { cellAt, checkWidth, rowError, type Row, type Table } from '../table.js';
import { parseTime, timeReader } from '../times.js';
import type { Channel, RecordingReader } from './format.js';
import { entriesOf, entryOf, hasKey, parseFrequencyKhz } from './header.js';
import { channelOf, checkStart, monitorOf, placeOf, startTimesS } from './sid-header.js';

/** The filter is a running minimum over 12 samples, and then a running mean over this many. */
const FILTER_SAMPLES = 13;

/** The transmitter of each column of values, in a file that lists several. */
function listedChannels(table: Table): Channel[] {
  const stations = entryOf(table, 'Stations');
  if (!stations) return [];
  const split = (list: string): string[] => list.split(/[,;|\t]/).map((item) => item.trim());
  const names = split(stations.text);
  const frequencies = entryOf(table, 'Frequencies');
  const frequenciesKhz = frequencies ? split(frequencies.text).map(parseFrequencyKhz) : [];
  if (frequencies && frequenciesKhz.length !== names.length) {
    throw new InputError(
      `the header lists ${names.length} stations and ${frequenciesKhz.length} frequencies`,
      'Give one frequency for each station.',
      { file: table.file, line: frequencies.line },
    );
  }
  return names.map((station, i) => ({ station, frequencyKhz: frequenciesKhz.at(i) }));
}

/** The classic form has no time column: row n is at UTC_StartTime + n LogInterval. */
function rowCounter(table: Table): (row: Row) => number {
  const start = entryOf(table, 'UTC_StartTime');
  const interval = entryOf(table, 'LogInterval') ?? entryOf(table, 'SampleRate');
  const startS = parseTime(start?.text ?? '');
  const intervalS = parseNumber(interval?.text ?? '') ?? 0;
  if (startS === undefined || !(intervalS > 0 && intervalS <= 3600)) {
    const [entry, example] =
      startS === undefined
        ? [start, 'UTC_StartTime = 2012-06-09 00:00:00']
        : [interval, 'LogInterval = 5'];
    throw new InputError(
      'the rows have no times, and the header does not supply them',
      `Give a line such as "# ${example}".`,
      { file: table.file, line: entry?.line },
    );
  }
  let index = 0;
  return () => startS + intervalS * index++;
}

function hasTimeColumn(table: Table): boolean {
  const rows = table.head.slice(rowsAboveData(table).length);
  return (
    !hasKey(table, 'Stations') || !rows.some(({ cells }) => parseNumber(cells[0]) !== undefined)
  );
}

export const superSid: RecordingReader = {
  name: 'SuperSID',

  recognises: ({ table }) => hasKey(table, 'LogType', 'LogInterval', 'Stations'),

  channels: ({ table }) => listedChannels(table),

  read({ table }, warnings, wanted) {
    const listed = listedChannels(table);
    const channels = listed.length > 0 ? listed : [channelOf(table, warnings)];
    const chosen = chooseChannel(channels, wanted, {
      file: table.file,
      line: entryOf(table, 'Stations')?.line,
    });
    const startsS = startTimesS(table);
    const firstValue = hasTimeColumn(table) ? 1 : 0;
    const width = firstValue + channels.length;
    const timeOf = firstValue === 1 ? timeReader(table, 0, startsS.at(0)) : rowCounter(table);
    const numberAt = numberReader(table);
    const samples = readSamples(table, dataRows(table), warnings, (row) => {
      checkWidth(table, row, width);
      cellAt(table, row, width - 1);
      const timeS = timeOf(row);
      const power = numberAt(row, firstValue + chosen);
      if (power !== null && power < 0) {
        const remedy = 'SuperSID logs linear power. For dB, use the header time_utc,amplitude_db.';
        throw rowError(table, row, `the power ${power} is negative`, remedy);
      }
      if (power === 0) warnings.count('the power is exactly 0, which marks a gap', row.line);
      return {
        line: row.line,
        timeS,
        amplitudeDb: power ? 10 * Math.log10(power) : null,
        phaseDeg: null,
      };
    });
    checkStart(samples, startsS, warnings);
    const isFiltered = entriesOf(table, 'LogType').some(({ text }) => /^filtered$/i.test(text));
    return {
      samples,
      ...channels[chosen],
      place: placeOf(table, warnings),
      instrument: monitorOf(table),
      mend(joined, count) {
        dropOutages(joined, outagesOf(joined, isFiltered ? FILTER_SAMPLES + 1 : 0), count);
      },
    };
  },
};
