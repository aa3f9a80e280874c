// Outages, clipping, clocks and positions in the files of amplitude-only receivers.
import { expect, test } from 'vitest';
import { mean, range } from '../../common/series.js';
import { formatUtc } from '../../common/time.js';
import { readRecording, type Recording } from '../../observations/recording.js';
import { NOON_S, bytesOf, lines } from './files.js';

const INDICES = range(0, 399, 1);
const MONITOR = ['# MonitorID = S-1'];

function read(header: string[], values: number[], stepS = 5): Recording {
  const rows = values.map((value, i) => `${formatUtc(NOON_S + stepS * i)}, ${value}`);
  return readRecording(bytesOf(lines(...header, ...rows)), 'day.txt');
}

const gapsOf = ({ amplitudeDb }: Recording): number[] =>
  INDICES.filter((i) => amplitudeDb[i] === null);
const isOff = (i: number): boolean => i >= 200 && i < 300;
const jitter = (i: number): number => 1 + 0.3 * Math.sin(i * i);

test.each([
  ['raw SuperSID', ['# LogType = raw'], 5, (field: number) => field ** 2],
  ['UKRAA', [], 60, (field: number) => field],
])('in %s, noise 26 dB down is an outage', (_, header, stepS, logged) => {
  const values = INDICES.map((i) => logged(isOff(i) ? 0.1 * jitter(i) : 2));
  expect(gapsOf(read(header, values, stepS))).toEqual(range(200, 299, 1));
});

test("an outage is found through SuperSID's filter, with the ramps that the filter makes", () => {
  const power = (i: number): number => (isOff(i) ? 10 * jitter(i) : 4000);
  const filtered = INDICES.map((i) => mean(range(i - 6, i + 6, 1).map(power)));
  const gaps = gapsOf(read(['# LogType = filtered'], filtered));
  expect(gaps).toEqual(expect.arrayContaining(range(194, 305, 1)));
  expect(gaps.length).toBeLessThan(120);
});

test.each([1, 20])(
  '%d rows of interference do not make the signal beside them an outage',
  (length) => {
    const values = INDICES.map((i) => (i >= 200 && i < 200 + length ? 1e5 : 100 * jitter(i)));
    expect(gapsOf(read(['# LogType = raw'], values))).toEqual([]);
  },
);

test('a recording that clips gives the level from which it does', () => {
  expect(read(MONITOR, [1, 4.9]).clipDb).toBeCloseTo(20 * Math.log10(9.8), 9);
  expect(read(MONITOR, [1, 4.7]).clipDb).toBeUndefined();
});

test("rows an hour before the header's start are reported", () => {
  const { warnings } = read([...MONITOR, '# UTC_StartTime = 2012-06-09 13:00:00'], [1, 1]);
  expect(warnings).toEqual([expect.stringMatching(/before the header's start.*2 rows/)]);
});

test.each([
  ['36°45′ N', '7°30\'00" W'],
  ['N36 45', '-7:30'],
  ['36,75', '352.5'],
])('the position %s, %s is 36.75, -7.5', (lat, lon) => {
  const { place } = read([...MONITOR, `# Latitude = ${lat}`, `# Longitude = ${lon}`], [1]);
  expect(place).toEqual({ latDeg: 36.75, lonDeg: -7.5 });
});

test('a position of 0 and 0 was never set', () => {
  expect(read([...MONITOR, '# Latitude = 0.0', '# Longitude = 0'], [1]).place).toBeUndefined();
});

test('a file with no header of its own takes the lines that are added to it', () => {
  expect(
    read(['# StationID = DHO38', '# Latitude = 51.6', '# Longitude = -0.1'], [1]),
  ).toMatchObject({
    format: 'ukraa',
    station: 'DHO38',
    place: { latDeg: 51.6, lonDeg: -0.1 },
  });
});
