import { expect, test } from 'vitest';
import { range } from '../../common/series.js';
import { lmpField } from '../../scenarios/standalone/lmp.js';
import lwpc from '../fixtures/lwpc.json';
import { meanGaps } from '../support/waveguides.js';

const expected = lwpc.cases.find(({ id }) => id === 'step-day-to-night-24k');
const each = (of) => expected.inputs.segments.map(of);
const radians = (deg) => (deg * Math.PI) / 180;

const common = {
  description: 'day to night',
  datetime: '2021-06-21T12:00:00.000',
  segment_ranges: each((s) => s.start_km * 1000),
  b_mags: each((s) => s.b_tesla),
  b_dips: each((s) => radians(s.dip_deg)),
  b_azs: each((s) => radians(s.azimuth_deg)),
  ground_sigmas: each((s) => s.ground_conductivity_s_per_m),
  ground_epsrs: each((s) => s.ground_relative_permittivity),
  frequency: 24_000,
  output_ranges: expected.distance_km.map((km) => km * 1000),
};
const exponential = {
  ...common,
  name: 'exponential',
  hprimes: each((s) => s.hprime_km),
  betas: each((s) => s.beta_per_km),
};
const heightsKm = range(40, 110, 1);
const table = {
  ...common,
  name: 'table',
  altitude: heightsKm.map((km) => km * 1000),
  density: each((s) =>
    heightsKm.map(
      (km) => 1.43e13 * Math.exp((s.beta_per_km - 0.15) * (km - s.hprime_km) - 0.15 * s.hprime_km),
    ),
  ),
  collision_frequency: each(() => heightsKm.map((km) => 1.816e11 * Math.exp(-0.15 * km))),
};
const solve = (input) => lmpField(JSON.stringify(input), 'lmp.json');

test("a batch of both forms gives LWPC's amplitude, and its phase in radians with no offset", () => {
  const batch = solve({
    name: 'both',
    description: '',
    datetime: common.datetime,
    inputs: [exponential, table],
  });
  expect(batch.outputs.map(({ name }) => name)).toEqual(['exponential', 'table']);
  for (const { amplitude, phase } of batch.outputs) {
    const gaps = meanGaps(
      { amplitude_db_uv_per_m: amplitude, phase_deg: phase.map((rad) => (rad * 180) / Math.PI) },
      expected,
    );
    expect(gaps.db).toBeLessThan(0.4);
    expect(gaps.deg).toBeLessThan(4);
  }
});

test('one input gives one output, with the keys that program writes', () => {
  expect(solve({ ...exponential, output_ranges: [0, 1e5] })).toEqual({
    name: 'exponential',
    description: 'day to night',
    datetime: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}$/),
    output_ranges: [0, 1e5],
    amplitude: [0, expect.closeTo(69.5, -0.5)],
    phase: [0, expect.any(Number)],
  });
});

test('lists of unequal length, and degrees for radians, are refused', () => {
  expect(() => solve({ ...exponential, betas: [0.3] })).toThrow(
    /betas: there are 1 values for 2 segments/,
  );
  expect(() => solve({ ...exponential, b_dips: [60, 60] })).toThrow(
    /b_dips\[0\]: 60 is out of range/,
  );
});
