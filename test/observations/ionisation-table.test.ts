import { expect, test } from 'vitest';
import { readIonisationTable } from '../../observations/ionisation-table.js';
import { NOON_S, bytesOf, lines, refusal } from './files.js';

const HEADER = 'time_utc,height_km,ion_pairs_cm3_s';
const [NOON, ONE] = ['2012-06-09T12:00Z', '2012-06-09T13:00Z'];
const ROWS = [`${ONE},100,4`, `${NOON},60,0`, `${ONE},60,3`, `${NOON},100,2.5`];

function read(...rows: string[]) {
  return readIonisationTable(bytesOf(lines(...rows)), 'q.csv');
}

test('rows in any order come back by time and height', () => {
  expect(read(HEADER, ...ROWS)).toEqual({
    timesS: [NOON_S, NOON_S + 3600],
    heightsKm: [60, 100],
    ionPairsCm3S: [
      [0, 2.5],
      [3, 4],
    ],
  });
});

test('a spreadsheet with a title and decimal commas reads like the clean file', () => {
  const rows = ROWS.map((row) => row.replaceAll(',', ';').replace('.', ','));
  expect(read('Rates;;', 'Time (UTC);Height (km);Ion pairs (cm3 s)', ...rows)).toEqual(
    read(HEADER, ...ROWS),
  );
});

test.each([
  [ROWS.slice(1), 'q.csv, line 4: the height 100 km has no row at 2012-06-09T13:00:00Z'],
  [
    [...ROWS, '2012-06-09 14:00+02:00,60.0,1'],
    'line 6: 60 km at 2012-06-09T12:00:00Z repeats line 3',
  ],
  [[`${NOON},60,-1`], 'line 2: ion_pairs_cm3_s is negative'],
  [[`${NOON},60,`], 'line 2: ion_pairs_cm3_s has no value'],
  [[`${NOON},60000,1`], 'Give heights in km'],
  [[`${NOON},60,1`, `${NOON},70,1`], 'fewer than two times'],
  [[`${NOON},60,1`, `${ONE},60,1`], 'fewer than two heights'],
])('%j is refused with its cause', (rows, cause) => {
  expect(refusal(() => read(HEADER, ...rows))).toContain(cause);
});

test('a rate in another unit is refused', () => {
  expect(refusal(() => read(HEADER.replace('cm3', 'm3'), ...ROWS))).toContain(
    'Did you mean "ion_pairs_cm3_s"',
  );
});
