import { describe, expect, test, vi } from 'vitest';
import { readRecording } from '../../observations/recording.js';
import { readXrays, type FlareList } from '../../observations/xrays.js';
import { utc } from '../support/numbers.js';
import { NOON_S, bytesOf, lines, refusal, rejection, seriesOf } from './files.js';
import { fits, flareRow, legacyCsv, netcdf, swpcRecord, type NetcdfContent } from './makers.js';

const SINCE_2000_S = NOON_S - utc('2000-01-01T12:00Z');
const near = (fluxWM2: number) => expect.closeTo(fluxWM2, 11);
const readNetcdf = async (content: NetcdfContent) => seriesOf(await netcdf(content), 'goes.nc');

describe('netCDF-4', () => {
  test('the two epochs give one instant, with no leap seconds between them', async () => {
    const old = await readNetcdf({ kind: 'irrad', seconds: [NOON_S], long: [1e-6] });
    const recent = await readNetcdf({ kind: 'flx1s', seconds: [SINCE_2000_S], long: [1e-6] });
    expect(old).toMatchObject({ timesS: [NOON_S], longWM2: [near(1e-6)], shortWM2: [near(1e-7)] });
    expect(recent).toEqual(old);
  });

  test('the last record before a leap second stays on its day', async () => {
    const lastS = utc('2015-06-30T23:59:59.965Z');
    const { timesS } = await readNetcdf({
      kind: 'irrad',
      seconds: [lastS - 2, lastS],
      long: [1e-7, 1e-7],
    });
    expect(timesS[1]).toBe(lastS);
  });

  test('a flagged spike and fill values are dropped and reported', async () => {
    const { longWM2, warnings } = await readNetcdf({
      kind: 'flx1s',
      seconds: [SINCE_2000_S, SINCE_2000_S + 1, SINCE_2000_S + 2, -9999],
      long: [1e-6, 1e-3, -9999, 1e-6],
      flags: [0, 2, 0, 0],
    });
    expect(longWM2).toEqual([near(1e-6)]);
    expect(warnings.join()).toMatch(
      /long channel is flagged.*1 row, at record 2.*time is missing.*record 4.*dropped \(2 rows/,
    );
  });

  test.each([
    [7, 16, 2],
    [7, 4, 1],
    [3, 4, 2],
    [undefined, 16, 2],
    [undefined, 2, 1],
  ])(
    'under the mask %s, a one-minute file with flag %d keeps %d of 2 rows',
    async (mask, flag, kept) => {
      const seconds = [SINCE_2000_S, SINCE_2000_S + 60];
      const series = await readNetcdf({
        kind: 'avg1m',
        seconds,
        long: [1e-6, 1e-6],
        flags: [0, flag],
        mask,
      });
      expect(series.timesS).toEqual([NOON_S + 30, NOON_S + 90].slice(0, kept));
    },
  );

  test('damaged files get a plain message, print nothing and leave the next read unharmed', async () => {
    const whole = await netcdf({ kind: 'irrad', seconds: [NOON_S], long: [1e-6] });
    const before = await seriesOf(whole);
    const { FS } = await (await import('h5wasm')).ready;
    const openFiles = () => FS.streams.filter(Boolean).length;
    const [opened, print] = [openFiles(), vi.spyOn(FS.streams[2].tty.ops, 'put_char')];
    const text = Buffer.from(whole).toString('latin1');
    for (const bytes of [
      whole.subarray(0, 9),
      whole.subarray(0, -100),
      bytesOf(text),
      Buffer.from(text.replaceAll('\r\n', '\n'), 'latin1'),
      Buffer.from(text.replace(/(?<=GCOL[^]{12})[^]{16}/, '\0'.repeat(16)), 'latin1'),
      Buffer.from(text.replace('x^', 'xx'), 'latin1'),
    ]) {
      expect(await rejection(seriesOf(bytes, 'a.nc'))).toMatch(
        /^a.nc: this netCDF-4 file is damaged/,
      );
    }
    expect(print).not.toHaveBeenCalled();
    expect(openFiles()).toBe(opened);
    expect(await seriesOf(whole)).toEqual(before);
  });

  test('netCDF-3 is named as such', async () => {
    expect(await rejection(seriesOf(bytesOf('CDF\x01\0\0\0\0')))).toContain('netCDF-3');
  });
});

describe('the legacy CSV', () => {
  test('it gives the fluxes and times of the reprocessed file', async () => {
    const legacy = await seriesOf(bytesOf(legacyCsv([7e-6], [1.4e-5])));
    const seconds = [SINCE_2000_S, SINCE_2000_S + 60];
    const { timesS, longWM2, shortWM2 } = await readNetcdf({
      kind: 'avg1m',
      seconds,
      long: [1e-5, 2e-5],
    });
    expect(legacy).toMatchObject({
      timesS,
      longWM2: longWM2.map(near),
      shortWM2: shortWM2.map(near),
      warnings: [],
    });
  });

  test('flagged and filled rows are dropped', async () => {
    const series = await seriesOf(bytesOf(legacyCsv([7e-7], [1e-3, 1], [-99999, 99999], [7e-7])));
    expect(series.timesS).toEqual([NOON_S + 30, NOON_S + 210]);
    expect(series.warnings[0]).toMatch(/flagged.*1 row, at line 11/);
  });

  test("GOES-12's columns xs and xl are the two channels", async () => {
    const series = await seriesOf(
      bytesOf(lines('data:', 'time_tag,xs,xl', '2005-01-01 00:00:00.000,8.5e-8,7e-7')),
    );
    expect(series).toMatchObject({ longWM2: [near(1e-6)], shortWM2: [near(1e-7)] });
  });
});

describe('FITS', () => {
  test('times count from TIMEZERO, and the old scaling is undone', async () => {
    expect(await seriesOf(fits())).toMatchObject({
      timesS: [-1, 1, 3].map((second) => utc('2012-06-09T00:00Z') + second),
      longWM2: Array(3).fill(near(1e-5)),
      shortWM2: Array(3).fill(near(1e-6)),
    });
  });

  test('EDGES says which channel comes first', async () => {
    const swapped = fits({ edges: [0.5, 4, 1, 8], pair: [8.5e-7, 7e-6] });
    expect(await seriesOf(swapped)).toEqual(await seriesOf(fits()));
  });

  test('a calibration lasts until the next status, and a change of range is harmless', async () => {
    const { timesS } = await seriesOf(
      fits({
        status: [
          [0, 0, 0o2],
          [2, 0, 0o20],
        ],
      }),
    );
    expect(timesS.map((timeS) => timeS - timesS[0])).toEqual([0, 4]);
  });

  test.each([
    [fits().subarray(0, 11_530), 'FITS file is damaged'],
    [fits({ telescope: 'SAVNET' }), 'not from a GOES satellite'],
  ])('a cut or foreign file is refused (%#)', async (bytes, message) => {
    expect(await rejection(seriesOf(bytes))).toContain(message);
  });
});

describe("SWPC's JSON", () => {
  const read = (...records: unknown[]) => seriesOf(bytesOf(JSON.stringify(records)), 'x.json');

  test('bands are paired by time, not by order', async () => {
    expect(
      await read(
        swpcRecord(1, 'long', 2e-6),
        swpcRecord(0, 'short', 1e-7),
        swpcRecord(0, 'long', 1e-6),
        swpcRecord(2, 'long', null),
      ),
    ).toMatchObject({
      timesS: [NOON_S + 30, NOON_S + 90],
      longWM2: [1e-6, 2e-6],
      shortWM2: [1e-7, null],
    });
  });

  test('the feed of protons is not taken for x-rays', async () => {
    const message = await rejection(read({ ...swpcRecord(0, 'long', 1e-3), energy: '>=10 MeV' }));
    expect(message).toMatch(/^x.json, \[0\].energy: ">=10 MeV" is not an x-ray band/);
  });
});

describe("NOAA's flare list", () => {
  const read = async (...rows: string[]) =>
    (await readXrays([{ name: 'list', bytes: bytesOf(lines(...rows)) }])) as FlareList;

  test('the end comes before the peak, a flare may pass midnight, and classes are scaled', async () => {
    const { flares } = await read(
      flareRow('991231', '2358 0005 0002', 'M 14'),
      flareRow('050907', '1717 1803 1740', 'X175'),
    );
    expect(flares[0]).toEqual({
      startS: utc('1999-12-31T23:58Z'),
      peakS: utc('2000-01-01T00:02Z'),
      endS: utc('2000-01-01T00:05Z'),
      peakWM2: near(2e-5),
    });
    expect(flares[1].peakWM2).toEqual(near(2.5e-3));
  });

  test('a flare listed twice shines once, and one with no peak is reported', async () => {
    const row = flareRow('050101', '0001 0039 0031', 'X 17');
    const { flares, warnings } = await read(row, row, flareRow('050102', '0101 0113     ', 'B 40'));
    expect(flares).toHaveLength(1);
    expect(warnings).toEqual([
      expect.stringMatching(/unreadable.*line 3/),
      expect.stringMatching(/listed already.*line 2/),
    ]);
  });

  test('a flare that ends in the minute of its peak still takes time to fall', async () => {
    const [flare] = (await read(flareRow('050101', '0001 0003 0003', 'C 10'))).flares;
    expect(flare.endS).toBeGreaterThan(flare.peakS);
  });
});

test('a file of the other kind is named as such', async () => {
  expect(refusal(() => readRecording(fits(), 'a'))).toContain('holds x-rays, not a recording');
  const recording = bytesOf(lines('time_utc,amplitude_db', '2012-06-09 12:00,1'));
  expect(await rejection(seriesOf(recording))).toContain('a recording, not x-rays');
});
