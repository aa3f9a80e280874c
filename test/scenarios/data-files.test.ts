// Data files in a run, and the scenario that a recording's header gives.
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readDocument } from '../../common/document.js';
import { runScenario } from '../../index.js';
import { readEveryStation } from '../../observations/recording.js';
import { scenarioFromRecordings } from '../../scenarios/from-recording.js';
import { isScenarioFile } from '../../scenarios/scenario-or-data.js';
import { scenarioSchema } from '../../scenarios/schema/scenario.js';
import { NOON_S, bytesOf, lines, refusal, rejection } from '../observations/files.js';
import { AWESOME, flareRow, legacyCsv, mat4, netcdf } from '../observations/makers.js';
import { expectWithin } from '../support/numbers.js';
import { SHORT_LINK, SITE } from '../support/scenarios.js';

const time = { start: '2012-06-09T12:00Z', end: '2012-06-09T12:02Z', spin_up_h: 0 };
const heights = { from_km: 70, to_km: 72 };

const run = (scenario: object, files: Record<string, Uint8Array> = {}) =>
  runScenario(
    { time, heights, ionosphere: 'wait', sites: [SITE], ...scenario },
    { readFile: (path) => files[path] },
  );

async function heightsUnder(bytes: Uint8Array): Promise<number[]> {
  const sun = { xrays: { file: 'a', background_w_m2: 1e-6 } };
  return (await run({ sun }, { a: bytes })).results.sites[0].h_prime_km;
}

describe('x-ray files', () => {
  test('a flagged spike of 1e-3 ionises nothing, and the same spike unflagged does', async () => {
    const seconds = [NOON_S, NOON_S + 60, NOON_S + 120];
    const [quiet, flagged, real] = await Promise.all(
      [
        [1e-6, 0],
        [1e-3, 64],
        [1e-3, 0],
      ].map(async ([flux, flag]) =>
        heightsUnder(
          await netcdf({ kind: 'irrad', seconds, long: [1e-6, flux, 1e-6], flags: [0, flag, 0] }),
        ),
      ),
    );
    expect(flagged).toEqual(quiet);
    expect(real[1]).toBeLessThan(quiet[1] - 5);
  });

  test('the legacy CSV and the reprocessed netCDF give the same prediction', async () => {
    const legacy = await heightsUnder(bytesOf(legacyCsv([7e-6], [7e-5])));
    const recent = await heightsUnder(
      await netcdf({ kind: 'irrad', seconds: [NOON_S + 30, NOON_S + 90], long: [1e-5, 1e-4] }),
    );
    legacy.forEach((km, i) => expectWithin(km, recent[i], 0.002));
  });

  const list = {
    a: bytesOf(
      lines(
        flareRow('120101', '0001 0039 0031', 'X 17'),
        flareRow('120609', '1150 1210 1201', 'M 19'),
      ),
    ),
  };

  test("NOAA's list gives the run the flares that could have been typed", async () => {
    const flare = {
      start: '2012-06-09T11:50Z',
      peak: '2012-06-09T12:01Z',
      end: '2012-06-09T12:10Z',
      class: 'M1.9',
    };
    const listed = await run({ sun: { xrays: { file: 'a' } } }, list);
    expect(listed.results).toEqual((await run({ sun: { flares: [flare] } })).results);
    expect(listed.warnings).toEqual([]);
  });

  test("a list with no flare in the run warns, and another year's is refused", async () => {
    const on = (date: string) =>
      run(
        { time: { start: `${date}T12:00Z`, end: `${date}T12:02Z` }, sun: { xrays: { file: 'a' } } },
        list,
      );
    expect((await on('2012-03-01')).warnings).toEqual([
      expect.stringContaining('none during the run'),
    ]);
    expect(await rejection(on('2013-03-01'))).toContain("list for the run's year");
  });

  test('a missing file of a list is named by its place in it', async () => {
    const readFile = (path: string) => {
      if (path !== 'a') throw new Error('there is no such file');
      return list.a;
    };
    const reading = runScenario(
      { time, sites: [SITE], sun: { xrays: { file: ['a', 'b'] } } },
      { readFile },
    );
    expect(await rejection(reading)).toContain('sun.xrays.file[1]: cannot read "b"');
  });
});

test('a list of files gives a link one recording, and each file a checksum', async () => {
  const data = Array(121).fill(10);
  const { results, inputs } = await run(
    { accuracy: 'coarse', links: [{ ...SHORT_LINK, observed: { file: ['A', 'B'] } }] },
    { A: mat4({ ...AWESOME, data }), B: mat4({ ...AWESOME, is_amp: 0, data }) },
  );
  const series = { values: Array(3).fill(expect.any(Number)) };
  expect(results.links[0].observed).toMatchObject({
    file: 'A and B',
    amplitude_db: series,
    phase_deg: series,
  });
  expect(inputs.map(({ file }) => file)).toEqual(['A', 'B']);
});

describe('the scenario of a recording', () => {
  const PLACE = ['# Latitude = 53.094', '# Longitude = -7.92'];
  const ROWS = ['2012-06-09 12:00:10, 1', '2012-06-09 13:59:55, 1'];

  function built(header: string[], rows = ROWS, name = 'day.txt') {
    const recordings = readEveryStation([
      { name, bytes: bytesOf(lines('# LogType = raw', ...header, ...rows)) },
    ]);
    const { text, warnings } = scenarioFromRecordings(recordings, { observed: [name] });
    readDocument(text, scenarioSchema, 'built');
    return { ...parse(text), warnings };
  }

  test('it has the hours, station and place of the file, whatever the file is called', () => {
    const name = 'a: #b, [c]\n.txt';
    expect(built([...PLACE, '# StationID = naa'], ROWS, name)).toMatchObject({
      time: { start: '2012-06-09T12:00Z', end: '2012-06-09T14:00Z' },
      links: [
        { transmitter: 'NAA', receiver: { lat: 53.094, lon: -7.92 }, observed: { file: name } },
      ],
      warnings: [],
    });
  });

  test.each([
    ['GQD', 22_100, 'GQD', 0],
    ['GQD', 19_600, 'GBZ', 1],
    ['', 23_400, 'DHO38', 0],
    ['MSF', 60_000, 'MSF', 0],
    ['HWU', 18_300, { name: 'HWU', frequency_khz: 18.3 }, 0],
  ])('%s at %d Hz is %j', (station, hz, transmitter, warningCount) => {
    const { links, warnings } = built([
      ...PLACE,
      `# StationID = ${station}`,
      `# Frequency = ${hz}`,
    ]);
    expect([links[0].transmitter, warnings.length]).toEqual([transmitter, warningCount]);
  });

  test('each listed station of a file gets a link', () => {
    const { links, warnings } = built(
      [...PLACE, '# Stations = NAA,NOISE,TFK'],
      ROWS.map((row) => `${row},1,1`),
    );
    expect(links.map(({ name }) => name)).toEqual(['NAA', 'NRK']);
    expect(warnings).toEqual([expect.stringContaining('NOISE is left out')]);
  });

  test('a position that may be degrees and minutes is used as written, with a warning', () => {
    const { links, warnings, description } = built([
      '# StationID = NAA',
      '# Latitude = 36.50',
      '# Longitude = 10.08',
    ]);
    expect([links[0].receiver.lat, warnings]).toEqual([36.5, [expect.stringContaining('36.833')]]);
    expect(description).toBe(warnings[0]);
  });

  test('a stray row from 1970 does not stretch the run', () => {
    const { time: span } = built(
      [...PLACE, '# StationID = NAA'],
      ['1970-01-01 00:00:00, 1', ...ROWS],
    );
    expect(span).toMatchObject({ start: '2012-06-09T00:00Z', end: '2012-06-10T00:00Z' });
  });

  test.each([
    [PLACE, '# StationID = NAA'],
    [['# StationID = NAA'], '# Latitude ='],
    [[...PLACE, '# Frequency = 60000'], '60 kHz is not one listed transmitter'],
  ])('a header that says too little gets a remedy (%#)', (header, remedy) => {
    expect(refusal(() => built(header))).toContain(remedy);
  });

  test("a scenario is no recording, though it quotes a recording's header", () => {
    const bytes = Buffer.from(
      lines('\ufeff# LogType = raw', 'time:', '  start: 2012-06-09'),
      'utf16le',
    );
    expect(isScenarioFile({ name: 'notes.txt', bytes })).toBe(true);
  });
});
