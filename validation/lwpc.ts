// The radio model against fields computed with the US Navy's LWPC 2.1.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { mean, median, range, wrap } from '../common/series.js';
import { field, type FieldPattern, type Waveguide } from '../index.js';
import { solveLink } from './model.js';
import { chemistryPlasmas, faultsInRandomWaveguides } from './random-waveguides.js';
import { signed, type Row, type Section } from './rows.js';
import { readJson } from './runs.js';

const LWPC_PHASE_ZERO_DEG = 135;
const RANDOM = { count: 2000, seed: 1 };

type Inputs = Omit<Waveguide, 'distance_km'>;
type Levels = Omit<FieldPattern, 'distance_km'>;

interface LwpcCase extends FieldPattern {
  readonly id: string;
  readonly inputs: Inputs;
  readonly do_not_compare_km: [number, number][];
}

interface RealPath {
  readonly id: string;
  readonly frequency_hz: number;
  readonly radiated_power_kw: number;
  readonly distance_km: number;
  readonly transmitter: { lat_deg: number; lon_east_deg: number };
  readonly receiver: { lat_deg: number; lon_east_deg: number };
  readonly results: {
    profile: string;
    hprime_km: number;
    beta_per_km: number;
    amplitude_db_uv_per_m: number;
    phase_deg: number;
    segments: Inputs['segments'];
  }[];
}

interface Gaps {
  readonly db: number;
  readonly deg: number;
}

export function meanGaps(a: Levels, b: Levels, offsetDeg = 0): Gaps {
  return {
    db: mean(a.amplitude_db_uv_per_m.map((db, i) => Math.abs(db - b.amplitude_db_uv_per_m[i]))),
    deg: mean(a.phase_deg.map((deg, i) => Math.abs(wrap(deg + offsetDeg - b.phase_deg[i])))),
  };
}

function gapRow(name: string, { db, deg }: Gaps, limit: Gaps): Row {
  const error = Math.max(Math.abs(db) / limit.db, Math.abs(deg) / limit.deg);
  return {
    name,
    expected: `${limit.db} dB, ${limit.deg}°`,
    found: `${db.toFixed(2)} dB, ${deg.toFixed(1)}°`,
    meets: error <= 1,
    error,
  };
}

function casesIn(shared: string): LwpcCase[] {
  const folder = join(shared, 'reference', 'lwpc');
  return readdirSync(folder)
    .sort()
    .map((file) => readJson(folder, file) as LwpcCase);
}

function gapsOver(
  reference: LwpcCase,
  wanted: (km: number) => boolean,
  method: Inputs['method'],
): Gaps {
  const kept = (values: number[]): number[] =>
    values.filter((_, i) => wanted(reference.distance_km[i]));
  const found = field({ ...reference.inputs, method, distance_km: kept(reference.distance_km) });
  const expected = {
    amplitude_db_uv_per_m: kept(reference.amplitude_db_uv_per_m),
    phase_deg: kept(reference.phase_deg),
  };
  return meanGaps(found, expected, LWPC_PHASE_ZERO_DEG);
}

export const wholeCases: Section = {
  id: 'lwpc',
  rows(shared) {
    const cases = casesIn(shared);
    const gaps = cases.map((each) =>
      gapsOver(
        each,
        (km) => each.do_not_compare_km.every(([from, to]) => km < from || km > to),
        'auto',
      ),
    );
    const middle = {
      db: median(gaps.map(({ db }) => db)),
      deg: median(gaps.map(({ deg }) => deg)),
    };
    return [
      ...cases.map(({ id }, i) => gapRow(id, gaps[i], { db: 0.4, deg: 4 })),
      gapRow('Median of the cases', middle, { db: 0.2, deg: 2 }),
    ];
  },
};

export const shortRange: Section = {
  id: 'short-range',
  rows(shared) {
    const uniform = casesIn(shared).filter(({ inputs }) => inputs.segments.length === 1);
    const daytime = uniform.filter(
      ({ id, inputs }) => !id.startsWith('night') && inputs.frequency_hz <= 24e3,
    );
    const between = uniform.map(({ inputs }) => {
      const [hops, modes] = (['hops', 'modes'] as const).map((method) =>
        field({ ...inputs, method, distance_km: range(300, 800, 20) }),
      );
      return meanGaps(hops, modes);
    });
    const worst = (night: boolean): Row => {
      const gaps = between.filter((_, i) => uniform[i].id.startsWith('night') === night);
      const largest = {
        db: Math.max(...gaps.map(({ db }) => db)),
        deg: Math.max(...gaps.map(({ deg }) => deg)),
      };
      return gapRow(
        `Hops against modes, worst of ${gaps.length} by ${night ? 'night' : 'day'}`,
        largest,
        { db: 0.5, deg: 5 },
      );
    };
    const byHops = daytime.map((each) =>
      gapRow(
        `Hops against LWPC, ${each.id}`,
        gapsOver(each, (km) => km >= 300 && km <= 800, 'hops'),
        { db: 1, deg: 10 },
      ),
    );
    return [...byHops, worst(false), worst(true)];
  },
};

async function realPathRow(
  path: RealPath,
  result: RealPath['results'][number],
  shared: string,
): Promise<Row> {
  const { frequency_hz, radiated_power_kw, transmitter, receiver } = path;
  const { hprime_km, beta_per_km } = result;
  const gapsOf = ({
    amplitude_db_uv_per_m: [db],
    phase_deg: [deg],
  }: Record<keyof Levels, readonly number[]>): Gaps => ({
    db: db - result.amplitude_db_uv_per_m,
    deg: wrap(deg + LWPC_PHASE_ZERO_DEG - result.phase_deg),
  });
  const segments = result.segments.map((segment) => ({ ...segment, hprime_km, beta_per_km }));
  const listed = gapsOf(
    field({ frequency_hz, radiated_power_kw, segments, distance_km: [path.distance_km] }),
  );
  const { signal } = await solveLink(
    {
      time: { start: '2020-01-01T00:00Z', end: '2020-01-01T00:01Z' },
      ionosphere: { h_prime_km: hprime_km, beta_per_km },
      links: [
        {
          transmitter: {
            lat: transmitter.lat_deg,
            lon: transmitter.lon_east_deg,
            frequency_khz: frequency_hz / 1000,
            power_kw: radiated_power_kw,
          },
          receiver: { lat: receiver.lat_deg, lon: receiver.lon_east_deg },
        },
      ],
    },
    { shared },
  );
  const [text, own] = [listed, gapsOf(signal)].map(
    ({ db, deg }) => `${signed(db, 2)} dB, ${signed(deg)}°`,
  );
  return {
    ...gapRow(`${path.id}, ${result.profile}`, listed, { db: 0.5, deg: 5 }),
    found: `${text} (own map and field: ${own})`,
  };
}

export const realPaths: Section = {
  id: 'real-paths',
  async rows(shared) {
    const { paths } = readJson(shared, 'reference', 'real-paths.json') as { paths: RealPath[] };
    const rows: Row[] = [];
    for (const path of paths)
      for (const result of path.results) rows.push(await realPathRow(path, result, shared));
    return rows;
  },
};

export const randomWaveguides: Section = {
  id: 'random-waveguides',
  async rows() {
    const faults = faultsInRandomWaveguides(RANDOM.count, RANDOM.seed, await chemistryPlasmas());
    const found = faults.length === 0 ? 'none' : `${faults.length}, such as ${faults[0]}`;
    return [
      {
        name: `Failures or lost modes in ${RANDOM.count} waveguides`,
        expected: 'none',
        found,
        meets: faults.length === 0,
      },
    ];
  },
};
