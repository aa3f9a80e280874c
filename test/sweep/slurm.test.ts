// Submission, against mock programs. tools/check-slurm tries a real Slurm.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { checkSbatchOptions, submit } from '../../cli/sweep/slurm.js';
import { range } from '../../common/series.js';
import { mockSlurm } from './mock-slurm.js';

let root, sweep, slurm;
const submitting = (count, options = {}) =>
  submit(sweep, range(0, count - 1, 1), { sbatchOptions: [], ...options });
const arrayOf = (call) => call.find((word) => word.startsWith('--array='));

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'dregion-'));
  const out = join(root, `it's $(touch x) "a"\n\`b\``);
  sweep = { out, folder: join(out, 'sweeps', 'abc') };
  slurm = mockSlurm(join(root, 'bin'));
  vi.stubEnv('PATH', slurm.path);
  for (const method of ['log', 'error']) vi.spyOn(console, method).mockImplementation(() => {});
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

test("the merge waits for the array, and paths and the user's options arrive as they were typed", async () => {
  const sbatchOptions = ['--comment', `a b'; $(touch x) * "`, '-pshort'];
  await submitting(3, { sbatchOptions });
  const [array, merge] = slurm.calls();
  for (const call of [array, merge]) expect(call.join('\0')).toContain(sbatchOptions.join('\0'));
  expect(array.slice(-3)).toEqual(['--array=0-2', expect.stringContaining(sweep.folder), '3']);
  expect(merge.at(-2)).toBe('--dependency=afterany:101');
  expect([array.at(-2), merge.at(-1)].map(existsSync)).toEqual([true, true]);
});

test.each([
  ['MaxArraySize = 4', {}, '0-3'],
  ['MaxArraySize = 1001\nSchedulerParameters = defer,max_array_tasks=7', {}, '0-6'],
  ['MaxArraySize = 1001\nMaxJobCount = 20', {}, '0-9'],
  ['MaxArraySize = 1001', { tasks: 2 }, '0-1'],
  ['MaxArraySize = 1001', { workers: 4 }, '0-12'],
])('with %j and %j, 50 members make the array %s', async (config, options, array) => {
  slurm.set('config', config);
  await submitting(50, options);
  expect(arrayOf(slurm.calls()[0])).toBe(`--array=${array}`);
});

test('under a limit on submitted jobs the array shrinks until the merge fits too', async () => {
  slurm.set('room', '4');
  await submitting(16);
  expect(slurm.calls().map(arrayOf)).toEqual([
    ...['0-15', '0-7', '0-3'].map((tasks) => `--array=${tasks}`),
    undefined,
    '--array=0-1',
    undefined,
  ]);
  expect(readFileSync(join(root, 'bin/cancelled'), 'utf8')).toBe('103\n');
});

test('a sweep that is still queued is not submitted again', async () => {
  await submitting(2);
  slurm.set('queue', '7\n102');
  await expect(submitting(2)).rejects.toThrow(/still in the queue.*scancel 102$/);
  slurm.set('queue', '7');
  await submitting(2);
  expect(slurm.calls()).toHaveLength(4);
});

test('a dry run writes the scripts and submits nothing', async () => {
  await submitting(2, { dryRun: true });
  const [submission] = readdirSync(join(sweep.folder, 'slurm'));
  expect(readdirSync(join(sweep.folder, 'slurm', submission))).toContain('submit.sh');
  expect(slurm.calls()).toEqual([]);
});

test("a refusal is passed on in Slurm's words, and a missing sbatch is named", async () => {
  writeFileSync(join(root, 'bin/sbatch'), '#!/bin/sh\necho invalid partition >&2; exit 1');
  await expect(submitting(2)).rejects.toThrow(/refused the jobs: invalid partition/);
  mkdirSync(join(root, 'empty'));
  vi.stubEnv('PATH', join(root, 'empty'));
  await expect(submitting(2)).rejects.toThrow(/sbatch is not on PATH/);
});

test('options that would take over the array are refused, and --account is not one', () => {
  for (const option of ['--array=1-3', '-a1', '--wrap'])
    expect(() => checkSbatchOptions([option])).toThrow(/conflicts/);
  expect(() => checkSbatchOptions(['--account=x', '-A', 'x'])).not.toThrow();
});
