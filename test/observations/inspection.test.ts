import { expect, test } from 'vitest';
import { range, wrap } from '../../common/series.js';
import { formatUtc } from '../../common/time.js';
import { describeContent, readDataFiles, type Content } from '../../observations/inspection.js';
import { plainTable } from '../../observations/plain-table.js';
import { kindOf } from '../../observations/readers.js';
import { isScenarioFile } from '../../scenarios/scenario-or-data.js';
import { NOON_S, bytesOf, lines, refusal, rejection } from './files.js';
import { legacyCsv } from './makers.js';
import { specimens } from './specimens.js';

const SPECIMENS = await specimens();
const contentsOf = (text: string) => readDataFiles([{ name: 'a', bytes: bytesOf(text) }]);
const described = async (text: string) => describeContent((await contentsOf(text))[0]);

function dataOf(content: Content): object {
  const { timesS, amplitudeDb, phaseDeg, longWM2, shortWM2, flares } = content as never;
  return { timesS, amplitudeDb, phaseDeg, longWM2, shortWM2, flares };
}

test.each(SPECIMENS)(
  '$name is known by its content, and its plain table reads back the same',
  async (file) => {
    expect(isScenarioFile(file)).toBe(false);
    expect(kindOf(file)).toBe(
      /xrays|flare|swpc|legacy|fits|netcdf|bzip2/.test(file.name) ? 'xrays' : 'recording',
    );
    for (const content of await readDataFiles([file])) {
      const [again] = await contentsOf([...plainTable(content)].join(''));
      expect(dataOf(again)).toEqual(dataOf(content));
    }
  },
);

test('x-rays are described by their span and their peak', async () => {
  const { facts, warnings } = await described(legacyCsv([7e-7], [1.96e-5], [7e-7]));
  expect(Object.fromEntries(facts)).toMatchObject({
    Time: '2012-06-09T12:00:30Z to 2012-06-09T12:02:30Z, 3 rows 60 s apart',
    Peak: '2.80e-5 W/m² (M2.8) at 2012-06-09T12:01:30Z',
  });
  expect(warnings).toEqual([]);
});

/** A day at one row a minute. */
function day(cells: (minute: number) => string | undefined): string {
  const rows = range(0, 1440, 1).flatMap((i) =>
    cells(i) ? `${formatUtc(NOON_S + 60 * i)},${cells(i)}` : [],
  );
  return lines('time_utc,amplitude_db,phase_deg', ...rows);
}

test.each([
  [day((i) => `${i % 7},${wrap(300 * Math.sin((Math.PI * i) / 1440))}`), []],
  [
    day((i) => (i > 60 && i < 120 ? undefined : `${i % 7},0`)),
    [/missing from 2012-06-09T13:00:00Z to 2012-06-09T14:00:00Z/],
  ],
  [day((i) => `${i < 100 ? 50 : i % 7},0`), [/does not change/]],
  [day((i) => `${i % 7},${wrap(1.35 * i)}`), [/81 degrees an hour/]],
  [lines('1970-01-01 00:00:05, 1'), [/clock may not have been set/]],
  [
    lines('# MonitorID = S-1', '# Latitude = 36.50', '# Longitude = 10.08', '2012-06-09 12:00, 1'),
    [/36.833, 10.133, 37 km/],
  ],
  [
    lines('# MonitorID = S-1', '# Latitude = 36.83', '# Longitude = 10.14', '2012-06-09 12:00, 1'),
    [],
  ],
])('what looks wrong is said, and nothing else (%#)', async (text, expected) => {
  expect((await described(text)).warnings).toEqual(
    expected.map((each) => expect.stringMatching(each)),
  );
});

test('a station that logged nothing is named, and the others are read', async () => {
  const header = [
    '# UTC_StartTime = 2012-06-09 12:00',
    '# LogInterval = 5',
    '# Stations = NWC,NAA',
  ];
  expect(await contentsOf(lines(...header, '0, 10'))).toMatchObject([
    { station: 'NAA', warnings: ['a: every row of NWC is a gap.'] },
  ]);
  expect(await rejection(contentsOf(lines(...header, '0, 0')))).toContain('every row is a gap');
});

test('a file of neither kind, or files of both, are refused', async () => {
  expect(refusal(() => kindOf({ name: 'a', bytes: bytesOf('Dear Sir') }))).toMatch(
    /^a, line 1: .*long_w_m2/,
  );
  expect(await rejection(readDataFiles(SPECIMENS))).toContain('one kind at a time');
});
