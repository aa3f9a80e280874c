import { expect, test } from 'vitest';
import { LIMITS } from '../../common/limits.js';
import { readProfileTable } from '../../observations/profile-table.js';
import { bytesOf, lines, refusal } from './files.js';

function read(...rows: string[]) {
  return readProfileTable(bytesOf(lines(...rows)), 'no.csv', ['no_cm3'], ['low_cm3', 'o2_cm3']);
}

test('a descending file comes back in increasing height, without its other columns', () => {
  expect(read('o3_cm3,height_km,no_cm3,low_cm3', 'x,80,3e7,2e7', 'y,60,1e7,0')).toEqual({
    heightsKm: [60, 80],
    columns: { no_cm3: [1e7, 3e7], low_cm3: [0, 2e7] },
  });
});

test('a spreadsheet with a title and decimal commas reads like the clean file', () => {
  const saved = read('Profile;;', 'Height (km);NO (cm⁻³);', '60,5;1,5E+07;', ';;', '70;2E+07;');
  expect(saved).toEqual(read('height_km,no_cm3', '60.5,1.5e7', '70,2e7'));
});

test('an optional column with no values is absent', () => {
  expect(read('height_km,no_cm3,low_cm3', '60,1,', '70,2,').columns).toEqual({ no_cm3: [1, 2] });
});

test.each([
  [['height_km,no_cm3', '60,1', '70,1', '60,2'], 'line 4: the height 60 km repeats that of line 2'],
  [['height_km,no_cm3', '60,1', '70,-1'], 'line 3: no_cm3 is negative'],
  [['height_km,no_cm3', '60,', '70,1'], 'line 2: no_cm3 has no value'],
  [['height_km,no_cm3', '60,1'], 'fewer than two rows'],
  [['height_km,no_cm3', '60000,1', '70000,1'], 'Give heights in km'],
  [['hieght_km,no_cm3', '60,1', '70,1'], 'Did you mean "height_km" for "hieght_km"'],
  [['height_km,no_m3', '60,1', '70,1'], 'Did you mean "no_cm3" for "no_m3"'],
  [['height_km,no_cm3,low', '60,1,1', '70,1,1'], 'Did you mean "low_cm3" for "low"'],
  [['height_km,no_cm3,NO_cm3', '60,1,1', '70,1,1'], 'two columns are named no_cm3'],
  [['height_km;no_cm3', '60,5;12.500', '70;1'], '12.5 or 12500'],
  [['60,1', '70,1'], 'the columns have no names'],
])('%j is refused with its cause', (rows, cause) => {
  expect(refusal(() => read(...rows))).toContain(cause);
});

test('the number of heights is limited', () => {
  const rows = Array.from({ length: LIMITS.heights + 1 }, (_, i) => `${i / 10},1`);
  expect(read('height_km,no_cm3', ...rows.slice(1)).heightsKm).toHaveLength(LIMITS.heights);
  expect(refusal(() => read('height_km,no_cm3', ...rows))).toContain(`more than ${LIMITS.heights}`);
});
