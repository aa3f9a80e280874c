import { describe, expect, test } from 'vitest';
import { InputError, NumericalError } from '../../index.js';
import { NOON, SHORT_LINK, SITE, run, siteOf } from '../support/scenarios.js';

const VALID =
  'time: { start: 2021-06-21T12:00Z, end: 2021-06-21T13:00Z }\nsites:\n  - { lat: 50, lon: 0 }\n';
const FLARE = { start: '2021-06-21T12:01Z', peak: '2021-06-21T12:03Z', end: '2021-06-21T12:05Z' };
const link = (changes) => ({ links: [{ ...SHORT_LINK, ...changes }] });

async function expectRefusal(attempt, message) {
  await expect(attempt).rejects.toThrow(message);
  await expect(attempt).rejects.toBeInstanceOf(InputError);
}

test.each([
  [
    `${VALID}mechansim: three-species`,
    /^test\.yaml, line 4, mechansim: unknown key\. Did you mean "mechanism"\?$/,
  ],
  [
    VALID.replace('lon: 0', 'long: 0'),
    /line 3, sites\[0\]\.long: unknown key\. Did you mean "lon"/,
  ],
  [VALID.replace('13:00Z }', '13:00Z, step: 5 }'), /Did you mean "step_s"/],
  [VALID.replace('T13', 'T11'), /line 1, time\.end: the end, .* is not after the start/],
  [
    VALID.replace('2021-06-21T12', '21/06/2021 12'),
    /time\.start: .* is not a date and time\. Write it year first/,
  ],
  [VALID.replace('06-21T12', '02-30T12'), /is not a date and time/],
  [
    VALID.replace('lat: 50', 'lat: 95'),
    /sites\[0\]\.lat: 95 is out of range\. Use a value that is at most 90/,
  ],
  [`${VALID}sun:\n  f107: 120,5`, /line 5, sun\.f107: .*decimal point/],
  [`${VALID}sun: { eclipse: ephemerys }`, /Did you mean "ephemeris"/],
  [
    `${VALID}sun: { xrays: { file: goes.txt } }`,
    /line 4, sun\.xrays\.file: cannot read "goes\.txt": there is no such file/,
  ],
  [`${VALID}mechanism: five-specie`, /Did you mean "five-species"/],
  [
    `${VALID}coefficients: { alpha_x: 1 }`,
    /line 4, coefficients\.alpha_x: five-species-dust has no coefficient/,
  ],
  [
    `${VALID}neutrals: { nitric_oxide: { scael: 2 } }`,
    /neutrals\.nitric_oxide\.scael: unknown key/,
  ],
  [
    `${VALID}neutrals: { nitric_oxide: { heights_km: [60, 70], densities_cm3: [1] } }`,
    /1 values for 2 heights/,
  ],
  [`${VALID}version: 2`, /version 2 is unknown/],
  [`${VALID}sites: []`, /line 4: not valid YAML/],
  [VALID.split('\n')[0], /nothing to compute/],
  ['', /expected a set of keys, found nothing/],
])('%j names the place, the cause and the remedy', (text, message) =>
  expectRefusal(run(text), message),
);

test.each([
  [link({ transmitter: 'NAAA' }), /"NAAA" is not a listed transmitter\. Did you mean "NAA"/],
  [link({ transmitter: { lat: 50, lon: 0 } }), /Give lat, lon and frequency_khz/],
  [
    link({ transmitter: { lat: 50, lon: 0, frequency_khz: 24_000 } }),
    /outside the supported band, 5 to 100 kHz/,
  ],
  [link({ receiver: { lat: 53.079, lon: 7.615 } }), /the path is 0 km long/],
  [link({ transmitter: 'NWC', method: 'hops' }), /out of range for hops/],
  [link({ ground: [{ start_km: 5, surface: 'sea' }] }), /Start at 0/],
  [{ links: [SHORT_LINK, SHORT_LINK] }, /links\[1\]\.name: the name "short" is already taken/],
  [{ sites: [SITE], sun: { flares: [FLARE] } }, /either peak_w_m2 or class/],
  [{ sites: [SITE], sun: { flares: [{ ...FLARE, class: 'Z3' }] } }, /not a flare class/],
  [
    { sites: [SITE], ionosphere: 'wait', ionisation: { file: 'q.csv' } },
    /does not respond to ionisation/,
  ],
  [{ sites: [SITE], profile_times: ['2021-06-22T12:00Z'] }, /outside the run/],
])('%j is refused', (scenario, message) => expectRefusal(run(scenario), message));

describe('an impossible size is refused before any work', () => {
  test.each([
    [{ time: { ...NOON, step_s: 0.001 } }, /600000 time steps, and the limit is 100000/],
    [{ time: { ...NOON, end: '2121-06-21T12:00Z', step_s: 1e6 } }, /days, and the limit is 400/],
    [{ heights: { step_km: 1e-9 } }, /heights, and the limit is 1000/],
    [{ time: { ...NOON, step_s: 0.01 }, heights: { step_km: 0.1 } }, /sites × times × heights/],
    [{ sites: Array(101).fill(SITE) }, /101 entries/],
  ])('%#', (changes, message) => expectRefusal(run({ sites: [SITE], ...changes }), message));

  test('deep nesting', () =>
    expectRefusal(run(`${VALID}title: ${'['.repeat(100_000)}`), /nested more than 32 deep/));
  test('a huge file', () =>
    expectRefusal(run(`${VALID}#${' '.repeat(3e6)}`), /3 MB, and the limit is 2 MB/));

  test('aliases that multiply', () => {
    const lines = Array.from(
      { length: 12 },
      (_, i) => `k${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`,
    );
    return expectRefusal(run(`k0: &a0 x\n${lines.join('\n')}`), /alias cannot be expanded/);
  });
});

test('a runaway mechanism fails with its place and time', async () => {
  const mechanism =
    'species: { e: { charge: -1 }, P: { charge: 1 } }\nreactions: [{ equation: neutrals -> e + P, rate: Q }]';
  const attempt = siteOf({ mechanism: 'own.yaml' }, { 'own.yaml': mechanism });
  await expect(attempt).rejects.toBeInstanceOf(NumericalError);
  await expect(attempt).rejects.toThrow(
    /^here, 40 km: at 2021-06-21T12:00:00Z, there is no steady state/,
  );
});

describe('warnings', () => {
  test("a known transmitter with its longitude's sign flipped draws one", async () => {
    const { warnings } = await run({
      ionosphere: 'wait',
      ...link({ transmitter: { lat: 53.08, lon: -7.6, frequency_khz: 23.4 } }),
    });
    expect(warnings).toEqual([expect.stringMatching(/DHO38 .* did you mean 7\.615/)]);
  });

  test('an absurd solar index draws one, and the next run is unaffected', async () => {
    const before = await run({ sites: [SITE] });
    expect((await run({ sites: [SITE], sun: { f107: 9000 } })).warnings).toEqual([
      expect.stringMatching(/f107 is 9000/),
    ]);
    expect(await run({ sites: [SITE] })).toEqual(before);
  });

  test('a date outside the magnetic model draws one', async () => {
    const { warnings } = await run({
      time: { start: '1963-07-20T12:00Z', end: '1963-07-20T12:01Z' },
      ionosphere: 'wait',
      ...link(),
    });
    expect(warnings).toEqual([expect.stringMatching(/magnetic field is that of 2015/)]);
  });
});
