// Writes small files in the binary and GOES formats, from their published layouts.
import { NOON_S, bytesOf, lines } from './files.js';

/** Made by bzip2 from `BZIP2_TEXT`. */
export const BZIP2 = Buffer.from(
  'QlpoOTFBWSZTWXx4AwUAABPbgAAQAAZxMAQQiqeGgCAAMUAGI000aEU09GmmnqI9I9FEYGeLmpWIM4EkQq473f2Fb8xr6I29C4LuSKcKEg+PAGCg',
  'base64',
);
export const BZIP2_TEXT = 'time_utc,long_w_m2\n2012-06-09T12:00Z,1e-6\n';
/** Made by bzip2 from 20 MB of zeros. */
export const BZIP2_OF_ZEROS = Buffer.from(
  'QlpoOTFBWSZTWb/Kr8QAmS/CAMAAAAgACCAAMMwFKaaqkRRsAoijxdyRThQkL/Kr8QA=',
  'base64',
);

/** A level 4 MAT-file. Numbers are doubles, lists are floats and texts are bytes. */
export function mat4(
  variables: Record<string, number | string | number[] | undefined>,
  isLittle = true,
): Buffer {
  const entries = Object.entries(variables).filter(([, value]) => value !== undefined);
  return Buffer.concat(
    entries.map(([name, value]) => {
      const [type, size, set, values] =
        typeof value === 'string'
          ? [50, 1, 'setUint8', [...bytesOf(value)]]
          : Array.isArray(value)
            ? [10, 4, 'setFloat32', value]
            : [0, 8, 'setFloat64', [value]];
      const start = 21 + name.length;
      const view = new DataView(new ArrayBuffer(start + size * values.length));
      [type + (isLittle ? 0 : 1000), values.length, 1, 0, name.length + 1].forEach((field, i) =>
        view.setInt32(4 * i, field, isLittle),
      );
      values.forEach((each, i) => view[set](start + size * i, each, isLittle));
      const entry = Buffer.from(view.buffer);
      entry.write(name, 20);
      return entry;
    }),
  );
}

export const AWESOME = {
  start_year: 2012,
  start_month: 6,
  start_day: 9,
  start_hour: 12,
  start_minute: 0,
  start_second: 0,
  latitude: 36.75,
  longitude: -3.5,
  Fs: 1,
  adc_channel_number: 0,
  is_broadband: 0,
  is_amp: 1,
  is_msk: 1,
  Fc: 23_400,
  call_sign: 'DHO',
};

export interface NetcdfContent {
  readonly kind: 'irrad' | 'flx1s' | 'avg1m';
  /** Since the epoch of the kind. */
  readonly seconds: number[];
  readonly long: number[];
  readonly flags?: number[];
  /** The mask of good data, if the file states one. */
  readonly mask?: number;
}

const NETCDF_KINDS = {
  irrad: { prefix: '', flags: 'flags', epoch: '1970-01-01 00:00:00.0 UTC' },
  flx1s: { prefix: 'xrs', flags: 'flags', epoch: '2000-01-01 12:00:00' },
  avg1m: { prefix: 'xrs', flags: 'flag', epoch: '2000-01-01T12:00:00' },
};

/** The short channel is a tenth of the long one. */
export async function netcdf({
  kind,
  seconds,
  long,
  flags,
  mask,
}: NetcdfContent): Promise<Uint8Array> {
  const h5wasm = await import('h5wasm');
  const { FS } = await h5wasm.ready;
  const names = NETCDF_KINDS[kind];
  const file = new h5wasm.File('/made.nc', 'w');
  const time = file.create_dataset({ name: 'time', data: Float64Array.from(seconds) });
  time.create_attribute('units', `seconds since ${names.epoch}`);
  time.create_attribute('_FillValue', -9999);
  for (const [letter, share] of [
    ['a', 0.1],
    ['b', 1],
  ] as const) {
    file.create_dataset({
      name: `${names.prefix}${letter}_flux`,
      data: Float32Array.from(long, (each) => each * share),
      chunks: [long.length],
      compression: 4,
    });
    const flagged = file.create_dataset({
      name: `${names.prefix}${letter}_${names.flags}`,
      // The oldest kind stores its flags as floats.
      data: (kind === 'irrad' ? Float64Array : Uint16Array).from(flags ?? long.map(() => 0)),
    });
    if (mask === undefined) continue;
    flagged.create_attribute('flag_masks', Uint16Array.of(mask, 1, 2));
    flagged.create_attribute('flag_meanings', 'good_data bad_data eclipse');
  }
  file.close();
  return FS.readFile('/made.nc');
}

function fitsUnit(cards: Record<string, string | number>, data = Buffer.alloc(0)): Buffer {
  const text = Object.entries(cards)
    .map(
      ([key, value]) => `${key.padEnd(8)}= ${typeof value === 'string' ? `'${value}'` : value} /`,
    )
    .map((card) => card.padEnd(80));
  const padding = Buffer.alloc((2880 - (data.length % 2880)) % 2880);
  return Buffer.concat([bytesOf(`${text.join('')}END`.padEnd(2880)), data, padding]);
}

function fitsTable(name: string, columns: [string, 'E' | 'D', number[]][], more = {}): Buffer {
  const data = Buffer.concat(
    columns.map(([, type, values]) =>
      type === 'E'
        ? Buffer.from(Float32Array.from(values).buffer).swap32()
        : Buffer.from(Float64Array.from(values).buffer).swap64(),
    ),
  );
  const fields = columns.flatMap(([label, type, values], i) => [
    [`TFORM${i + 1}`, `${values.length}${type}`],
    [`TTYPE${i + 1}`, label],
  ]);
  const shape = { XTENSION: 'BINTABLE', BITPIX: 8, NAXIS: 2, NAXIS1: data.length, NAXIS2: 1 };
  return fitsUnit({ ...shape, EXTNAME: name, ...Object.fromEntries(fields), ...more }, data);
}

/** Three records of 9 June 2012, the first just before it. `status` lists time, word 1 and word 2. */
export function fits({
  edges = [1, 8, 0.5, 4],
  pair = [7e-6, 8.5e-7],
  status = [[0, 0, 0]],
  telescope = 'GOES 15',
} = {}): Buffer {
  return Buffer.concat([
    fitsUnit({ SIMPLE: 1, BITPIX: 8, NAXIS: 0, TELESCOP: telescope }),
    fitsTable('EDGES', [['EDGES', 'E', edges]]),
    fitsTable(
      'FLUXES',
      [
        ['TIME', 'D', [-1, 1, 3]],
        ['FLUX', 'E', [...pair, ...pair, ...pair]],
      ],
      { TIMEZERO: 56_087 },
    ),
    fitsTable('STATUS', [
      ['TIME', 'E', status.map(([second]) => second)],
      ['STATUS', 'E', status.flatMap(([, ...words]) => words)],
    ]),
  ]);
}

/** One row of `long, flag` for each minute from noon; the rows begin at line 10. */
export function legacyCsv(...rows: [number, number?][]): string {
  return lines(
    'File name: g15_xrs_1m_20120601_20120630',
    'double time_tag(record) ;',
    'time_tag:long_name = "Date and time for each observation" ;',
    ':satellite_id = "GOES-15"',
    'satellite location:',
    'time_tag_orbit,west_longitude,inclination',
    '2012-06-01 00:00:00,135.0, 0.344',
    'data: ',
    'time_tag,A_QUAL_FLAG,A_NUM_PTS,A_AVG,B_QUAL_FLAG,B_NUM_PTS,B_AVG',
    ...rows.map(([long, flag = 0], i) => {
      const time = new Date((NOON_S + 60 * i) * 1000).toISOString().replace(/[TZ]/g, ' ').trim();
      const [a, b] = [(0.085 * long) / 0.7, long].map((each) => each.toExponential(5));
      return `${time},0, 30,${a},${flag}, 30,${b}`;
    }),
  );
}

export function swpcRecord(minute: number, band: 'long' | 'short', flux: number | null): object {
  const energy = band === 'long' ? '0.1-0.8nm' : '0.05-0.4nm';
  return {
    time_tag: `2012-06-09T12:0${minute}:00Z`,
    satellite: 18,
    flux,
    observed_flux: 1,
    energy,
  };
}

/** `times` are start, end and peak, and `size` fills columns 60 to 63. */
export function flareRow(date: string, times: string, size: string): string {
  return `${`31777${date}  ${times} N06E34SXI`.padEnd(59)}${size}    GOES 9.2E-02 10715`;
}
