import { expect, test } from 'vitest';
import { densityCsv, signalCsv } from '../../index.js';
import { readRecording } from '../../observations/recording.js';
import { SHORT_LINK, SITE, run } from '../support/scenarios.js';

test('the tables have their fixed leading columns, and signal.csv reads back as a recording', async () => {
  const results = await run({ ionosphere: 'wait', links: [SHORT_LINK] });
  expect(signalCsv(results)).toMatch(
    /^link,time_utc,amplitude_db_uv_per_m,phase_deg,.*\nshort,2021-06-21T12:00:00Z,\d/,
  );
  expect(densityCsv(results)).toMatch(
    /^site,time_utc,height_km,electrons_cm3,negative_ions_cm3,positive_ions_cm3\nshort-midpoint,2021-06-21T12:00:00Z,40,/,
  );
  expect(densityCsv(results).trimEnd().split('\n')).toHaveLength(1 + 3 * 71);
  const { amplitudeDb } = readRecording(new TextEncoder().encode(signalCsv(results)), 'signal.csv');
  expect(amplitudeDb).toEqual(results.results.links[0].signal.amplitude_db_uv_per_m);
});

test.each([
  ['=1+1', "'=1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' -2', "' -2"],
  ['a,"b"', '"a,""b"""'],
])('the name %j stays text in a spreadsheet', async (name, cell) => {
  const [, row] = densityCsv(await run({ ionosphere: 'wait', sites: [{ ...SITE, name }] })).split(
    '\n',
  );
  expect(row.slice(0, cell.length + 5)).toBe(`${cell},2021`);
});
