import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../common/limits.js';
import {
  readRecording,
  type Recording,
  type RecordingOptions,
} from '../../observations/recording.js';
import { NOON_S, bytesOf, lines, refusal, timedRows } from './files.js';

const SITE = [
  '# Site = Rooftop',
  '# Longitude = -7.5',
  '# Latitude = 53.25',
  '# UTC_Offset = +01:00',
  '# UTC_StartTime = 2012-06-09 12:00:00',
];
const NAA = ['# StationID = NAA', '# Frequency = 24.0 KHZ'];
// Eight lines each, so that rows begin at line 9.
const MONITOR = [...SITE, ...NAA, '# MonitorID = S-0001-FB-0001'];
const SUPERSID = [...SITE, ...NAA, '#LogType=raw'];
const MULTI = [
  ...SITE,
  '# LogInterval = 5',
  '# Stations = NWC,DHO38',
  '# Frequencies = 19800,23400',
];

function read(text: string, options?: RecordingOptions): Recording {
  return readRecording(bytesOf(text), 'day.txt', options);
}

function riseDb({ amplitudeDb }: Recording): number {
  return (amplitudeDb?.[1] ?? NaN) - (amplitudeDb?.[0] ?? NaN);
}

describe('the SID monitor', () => {
  test('doubling V + 5 adds 6 dB', () => {
    expect(riseDb(read(lines(...MONITOR, ...timedRows('-2.000', '+1.000'))))).toBeCloseTo(
      6.0206,
      4,
    );
  });

  test('the header gives station, frequency and place, and UTC_Offset is not applied', () => {
    expect(read(lines(...MONITOR, ...timedRows(-4, -4)))).toEqual({
      format: 'sid-monitor',
      timesS: [NOON_S, NOON_S + 5],
      amplitudeDb: [0, 0],
      station: 'NAA',
      frequencyKhz: 24,
      place: { latDeg: 53.25, lonDeg: -7.5 },
      warnings: [],
    });
  });

  test('0 V is a signal and -5 V is a gap', () => {
    const { amplitudeDb } = read(lines(...MONITOR, ...timedRows(0, -5)));
    expect(amplitudeDb).toEqual([expect.closeTo(13.979, 3), null]);
  });

  test('clipping is reported with its count and first line', () => {
    const { warnings } = read(lines(...MONITOR, ...timedRows(1, 4.824, 4.844)));
    expect(warnings).toEqual([expect.stringMatching(/^day.txt: .*clips.*2 rows.*line 10/)]);
  });

  test('a value beyond 5 V is refused', () => {
    expect(refusal(() => read(lines(...MONITOR, ...timedRows(1, 364))))).toMatch(/line 10: 364/);
  });

  test('a western longitude may be written with its letter', () => {
    const text = lines(...MONITOR, ...timedRows(1)).replace('-7.5', '7.5 W');
    expect(read(text).place?.lonDeg).toBe(-7.5);
  });

  test('a recording of another transmitter than the one wanted is reported', () => {
    const { warnings } = read(lines(...MONITOR, ...timedRows(1)), { frequencyKhz: 19.8 });
    expect(warnings).toEqual([expect.stringMatching(/NAA at 24 kHz, not 19.8 kHz/)]);
  });

  test('joined files of different transmitters are refused', () => {
    const text = lines(...MONITOR, ...timedRows(1), '# StationID = NWC', ...timedRows(2));
    expect(refusal(() => read(text))).toMatch(/line 10: StationID changes/);
  });
});

describe('SuperSID', () => {
  test('doubling the power adds 3 dB', () => {
    expect(riseDb(read(lines(...SUPERSID, ...timedRows(2, 4))))).toBeCloseTo(3.0103, 4);
  });

  test('an exact 0 is a gap', () => {
    const { amplitudeDb } = read(lines(...SUPERSID, ...timedRows(100, '0.0', 1000)));
    expect(amplitudeDb).toEqual([20, null, 30]);
  });

  test('a header that fits both volts and power needs the format', () => {
    const text = lines(...SITE, ...NAA, ...timedRows(1, 1));
    expect(refusal(() => read(text))).toMatch(/volts or SuperSID power/);
    expect(read(text, { format: 'supersid' }).amplitudeDb).toEqual([0, 0]);
  });

  test('rows of the classic form follow the start time at the logging interval', () => {
    expect(read(lines(...MULTI, '1, 10', '', '1, 100'), { frequencyKhz: 23.4 })).toMatchObject({
      timesS: [NOON_S, NOON_S + 5],
      amplitudeDb: [10, 20],
      station: 'DHO38',
    });
  });

  test('a first row with no values still takes its place in time', () => {
    const { amplitudeDb } = read(lines(...MULTI, 'nan, nan', '10, 1'), { station: 'NWC' });
    expect(amplitudeDb).toEqual([null, 10]);
  });

  test('rows of the extended form carry their own times', () => {
    const recording = read(lines(...MULTI, '2012-06-09 12:00:00.250000, 1, 10'), {
      station: 'dho',
    });
    expect(recording).toMatchObject({ timesS: [NOON_S + 0.25], amplitudeDb: [10], warnings: [] });
  });

  test('frequency outranks the call sign', () => {
    const wanted = { station: 'NWC', frequencyKhz: 23.4 };
    expect(read(lines(...MULTI, '1, 10'), wanted).station).toBe('DHO38');
  });

  test.each([{}, { station: 'NAA' }])(
    'with %j the stations to choose from are listed',
    (wanted) => {
      const message = refusal(() => read(lines(...MULTI, '1, 10'), wanted));
      expect(message).toContain('NWC at 19.8 kHz, DHO38 at 23.4 kHz');
    },
  );

  test('a row that lacks one station is refused, whichever is wanted', () => {
    const text = lines(...MULTI, '1, 10', '10', '1, 10');
    expect(refusal(() => read(text, { station: 'NWC' }))).toMatch(/line 10: the row ends/);
  });
});

describe('UKRAA', () => {
  test('doubling the volts adds 6 dB', () => {
    const recording = read(lines(...timedRows(1.5, 3)));
    expect(recording.format).toBe('ukraa');
    expect(riseDb(recording)).toBeCloseTo(6.0206, 4);
  });

  test('values that cannot be volts call for a header', () => {
    expect(refusal(() => read(lines(...timedRows(-42.5))))).toContain('time_utc,amplitude_db');
  });

  test('a column named for another unit is not taken for volts', () => {
    expect(refusal(() => read(lines('t,dB', ...timedRows(1, 2))))).toContain('amplitude_db');
  });
});

describe('the plain table', () => {
  test('columns come in any order, empty cells are gaps and phase is not unwrapped', () => {
    const text = lines(
      'phase_deg,note,time_utc,amplitude_db',
      '179,calm,2012-06-09T12:00Z,',
      '-179,,2012-06-09T12:01Z,0',
    );
    expect(read(text)).toEqual({
      format: 'csv',
      timesS: [NOON_S, NOON_S + 60],
      amplitudeDb: [null, 0],
      phaseDeg: [179, -179],
      warnings: [],
    });
  });

  test('either value column may be absent', () => {
    expect(read(lines('time_utc,phase_deg', ...timedRows(1))).amplitudeDb).toBeUndefined();
    expect(read(lines('time_utc,amplitude_db', ...timedRows(1))).phaseDeg).toBeUndefined();
  });

  test('a misspelt column is named', () => {
    const alone = lines('time_utc,amplitude', ...timedRows(1));
    expect(refusal(() => read(alone))).toContain('Did you mean "amplitude_db"');
    const beside = lines('time_utc,amplitude_db,phase_rad', ...timedRows('1,2'));
    expect(read(beside).warnings).toEqual([expect.stringContaining('"phase_rad" is ignored')]);
  });

  test('signal.csv is a recording when it holds one link', () => {
    const rows = ['link,time_utc,amplitude_db_uv_per_m,phase_deg', 'a,2012-06-09T12:00:00Z,55,400'];
    expect(read(lines(...rows))).toMatchObject({ amplitudeDb: [55], phaseDeg: [400] });
    const two = lines(...rows, 'b,2012-06-09T12:00:00Z,50,10');
    expect(refusal(() => read(two))).toMatch(/line 3: .*"a" and "b"/);
  });

  test('a fill value is not taken for a level', () => {
    const text = lines('time_utc,amplitude_db', ...timedRows(40, -9999));
    expect(refusal(() => read(text))).toMatch(/line 3: -9999/);
  });
});

describe('faults in a log', () => {
  test('rows that run backwards or repeat are reported, and time still increases', () => {
    const [a, b, c] = timedRows(1, 10, 100);
    const recording = read(lines(...SUPERSID, a, c, b, c.replace(/100$/, '7')));
    expect(recording.timesS).toEqual([NOON_S, NOON_S + 5, NOON_S + 10]);
    expect(recording.amplitudeDb).toEqual([0, 10, 20]);
    expect(recording.warnings).toEqual([
      expect.stringMatching(/^day.txt: .*backwards.*1 row, at line 11/),
      expect.stringMatching(/^day.txt: .*repeats.*1 row, at line 12/),
    ]);
  });

  test("rows that disagree with the header's date are reported", () => {
    const { warnings } = read(lines(...MONITOR, ...timedRows(1), '2012-06-10 12:00:00, 1'));
    expect(warnings).toEqual([expect.stringMatching(/header's 2012-06-09.*line 10/)]);
  });

  test('wherever the last row is cut, it is dropped with a warning', () => {
    const rows = timedRows('+1.348', '+1.328', '+1.309');
    for (let length = 1; length < rows[2].length; length++) {
      const recording = read(lines(...MONITOR, rows[0], rows[1]) + rows[2].slice(0, length));
      expect(recording.timesS).toHaveLength(2);
      expect(recording.warnings).toEqual([expect.stringMatching(/cut off.*line 11/)]);
    }
  });

  test('a power cut before its decimal point is dropped', () => {
    const text = [...SUPERSID, ...timedRows(13875.46192, 13825.7277, 137)].join('\n');
    expect(read(text).timesS).toHaveLength(2);
  });

  test('a typed last row needs no line end', () => {
    const text = ['time_utc,amplitude_db', ...timedRows(40.5, 41.5, 42)].join('\n');
    expect(read(text)).toMatchObject({ amplitudeDb: [40.5, 41.5, 42], warnings: [] });
  });

  test('an unreadable value elsewhere is refused with its line', () => {
    const text = lines(...MONITOR, ...timedRows(1, '0x1', 1));
    expect(refusal(() => read(text))).toMatch(/^day.txt, line 10: "0x1"/);
  });

  test.each([
    ['', 'no rows'],
    [lines(...MONITOR), 'no rows'],
    [lines(...SUPERSID, ...timedRows(0, 0)), 'every row is a gap'],
    ['\x1f\x08\0\0\0', 'not a text file'],
  ])('a file with no signal is refused (%#)', (text, cause) => {
    expect(refusal(() => read(text))).toContain(cause);
  });
});

test('a file over the size limit is refused', () => {
  const bytes = new Uint8Array(LIMITS.dataBytes + 1);
  expect(refusal(() => readRecording(bytes, 'big.csv'))).toContain('the limit is');
});

test('three days at 1 s are read whole', () => {
  const rows = Array.from(
    { length: 3 * 86_400 },
    (_, i) => `${new Date((NOON_S + i) * 1000).toISOString()},1.5\n`,
  );
  expect(read(rows.join('')).timesS).toHaveLength(3 * 86_400);
}, 30_000);
