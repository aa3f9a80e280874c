import { expect, test } from 'vitest';
import { changeRows, comparisonRows, summaryOf } from '../../reports/findings.js';
import { clockOf, duration, period } from '../../reports/wording.js';

const at = (time: string) => `2026-08-12T${time}:00Z`;
const runFrom = (...times_utc: string[]) => ({ results: { times_utc } });
const clock = clockOf(runFrom(at('16:00'), at('20:00')));
const plain = (text: string) => text.replaceAll('\u00a0', ' ');
const change = (size: number, lag_s: number | null = null) => ({
  change: size,
  time_utc: at('18:12'),
  lag_s,
});
const ECLIPSE = { kind: 'eclipse', peak_utc: at('18:11'), size: 0.873 };
const summary = (event, largest, undisturbed = {}) =>
  plain(summaryOf({ findings: { event, largest }, undisturbed }, clock));

test('findings give the direction, size and lag of each change', () => {
  const largest = {
    amplitude_db_uv_per_m: change(2.507, 60),
    phase_deg: change(-15.4, -450),
    h_prime_km: change(1.99, 0),
  };
  expect(summary(ECLIPSE, largest)).toBe(
    'The eclipse covers up to 87% of the Sun at 75 km and peaks at 18:11 UTC. Against the undisturbed day, ' +
      'the amplitude rises by up to 2.51 dB (1 min after the peak), the phase falls by up to 15.4° ' +
      '(7 min 30 s before the peak) and h′ rises by up to 2.0 km (at the peak).',
  );
});

test('a change below rounding is no change, and has no time or lag', () => {
  const largest = { phase_deg: change(-0.04, 60) };
  expect(summary(ECLIPSE, largest)).toMatch(/the phase does not change\.$/);
  expect(changeRows({ findings: { event: ECLIPSE, largest } }, clock)).toEqual([
    ['Phase', 'no change', '', ''],
  ]);
});

test('with no undisturbed day, changes are from the start', () => {
  expect(summary(null, { h_prime_km: change(-8) }, null)).toBe(
    'From the start of the run, h′ falls by up to 8.0 km.',
  );
});

test('an eclipse that is nearly total is not rounded up to total', () => {
  expect(summary({ ...ECLIPSE, size: 0.9997 }, {})).toContain('99.9% of the Sun');
  expect(summary({ ...ECLIPSE, size: 1 }, {})).toContain('is total');
});

test('a flare is given by its flux', () => {
  expect(summary({ ...ECLIPSE, kind: 'flare', size: 2.348e-4 }, {})).toContain('2.3 × 10⁻⁴ W/m²');
});

test('the measured change stands beside the predicted one', () => {
  const phase_deg = { measured: change(-20), predicted: change(-15.44), rms_difference: 3.06 };
  const rows = comparisonRows({ observed: { amplitude_db: null, phase_deg } }, clock);
  expect(rows.map((row) => row.map(plain))).toEqual([
    ['Phase', '−20.0° at 18:12 UTC', '−15.4° at 18:12 UTC', '3.1°'],
  ]);
});

test('times carry their date when a run passes midnight', () => {
  const run = runFrom(at('23:00'), '2026-08-13T01:00:30Z');
  expect(plain(clockOf(run)('2026-08-13T00:05:00Z'))).toBe('13 Aug 00:05 UTC');
  expect(period(run)).toBe('12 August 2026, 23:00 to 13 August 2026, 01:00:30 UTC');
});

test('durations leave out their zero parts', () => {
  expect([0.5, 60, 3605].map(duration).map(plain)).toEqual(['0.5 s', '1 min', '1 h 5 s']);
});
