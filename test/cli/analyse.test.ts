import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundle } from '../../tools/bundle.js';
import { SITE, run } from '../support/scenarios.js';

const outdir = resolve('node_modules/.cache/analyse-test');
const cwd = mkdtempSync(join(tmpdir(), 'dregion-'));
const analyse = (...args) =>
  spawnSync(process.execPath, [join(outdir, 'dregion.js'), 'analyse', ...args], {
    cwd,
    encoding: 'utf8',
  });
const write = (name, text) => writeFileSync(join(cwd, name), text);
const read = (name) => readFileSync(join(cwd, name), 'utf8');

beforeAll(async () => {
  await bundle({ entryPoints: { dregion: 'cli/dregion.ts' }, outdir });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  write('results.json', JSON.stringify(await run({ ionosphere: 'wait', sites: [SITE] })));
});
afterAll(() => rmSync(cwd, { recursive: true }));

test('an instant of a stored run and its printed case give one analysis', () => {
  const instant = ['results.json', '--time', '2021-06-21 12:06'];
  write('case.json', analyse(...instant, '--print-case').stdout);
  expect(analyse('case.json', '--out', 'out.json')).toMatchObject({ status: 0, stdout: '' });
  expect(JSON.parse(read('out.json')).id).toBe('here at 2021-06-21T12:05:00Z');
  expect(analyse(...instant).stdout).toBe(read('out.json'));
});

test.each([
  [['plain.yaml', '--site', 'here'], /plain\.yaml: --site needs the results\.json of a run/],
  [['results.json', '--out', './results.json'], /the output would replace the input/],
  [['cut.json'], /cut\.json, results\.sites\[0\]\.electrons_cm3: this grid does not match/],
])('%j is refused with status 2', (args, message) => {
  const stored = JSON.parse(read('results.json'));
  stored.results.sites[0].electrons_cm3.pop();
  write('cut.json', JSON.stringify(stored));
  write('plain.yaml', 'hprime_km: 74');
  expect(analyse(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
