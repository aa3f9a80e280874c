// Hands the missing members to Slurm, as one job array and a merge that waits for it.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError, quote } from '../../common/errors.js';
import { counted } from '../../reports/wording.js';
import manifest from '../../package.json' with { type: 'json' };
import { readText, replaceFiles } from '../files.js';
import { compute } from './compute.js';
import type { Crew } from './crew.js';
import { namesIn, readStored, storedSweep, type StoredSweep } from './folder.js';
import { merge } from './merge.js';
import { JOBS_FILE, SUBMIT_SCRIPT, scriptsOf, shellWord } from './slurm-scripts.js';

const DEFAULT_MAX_ARRAY_SIZE = 1001;
const MISSING_FILE = 'missing.json';
/** How sbatch refuses for MaxSubmitJobs or GrpSubmitJobs of an account or a QOS. */
const SUBMIT_LIMIT = /(Max|Grp)SubmitJob/;

interface SlurmOptions {
  readonly tasks?: number;
  readonly workers?: number;
  readonly dryRun?: boolean;
  readonly sbatchOptions: readonly string[];
}

const call = (program: string, ...args: string[]): SpawnSyncReturns<string> =>
  spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 28 });

export function checkSbatchOptions(options: readonly string[]): void {
  const taken = options.find((option) => /^(-a|--(array|wrap|test-only)(=|$))/.test(option));
  if (taken !== undefined) {
    const remedy = 'Remove it. --tasks sets the size of the array, and --dry-run submits nothing.';
    throw new InputError(`the sbatch option ${quote(taken)} conflicts with the sweep`, remedy);
  }
}

/** The most tasks that the cluster takes in one array. */
function taskLimit(): number {
  const { status, stdout } = call('scontrol', 'show', 'config');
  const setting = (pattern: RegExp): number =>
    Number((status === 0 ? pattern.exec(stdout)?.[1] : undefined) ?? Infinity);
  const arraySize = setting(/^MaxArraySize\s*=\s*(\d+)/m);
  if (arraySize === 0)
    throw new InputError('this cluster allows no job arrays', 'Sweep in one job, with --workers.');
  if (arraySize === Infinity) {
    console.error(
      `warning: scontrol gave no MaxArraySize, so Slurm's default of ${DEFAULT_MAX_ARRAY_SIZE} is assumed.`,
    );
    return DEFAULT_MAX_ARRAY_SIZE;
  }
  // MaxJobCount is for all users together.
  const shareOfJobs = Math.ceil(setting(/^MaxJobCount\s*=\s*(\d+)/m) / 2);
  return Math.min(arraySize, setting(/\bmax_array_tasks=(\d+)/), shareOfJobs);
}

function checkNoneQueued({ folder }: StoredSweep): void {
  const submitted = namesIn(join(folder, 'slurm'))
    .map((name) => join(folder, 'slurm', name, JOBS_FILE))
    .flatMap((file) => (existsSync(file) ? (readText(file).match(/\d+/g) ?? []) : []));
  if (submitted.length === 0) return;
  const { status, stdout } = call('squeue', '--me', '--noheader', '--format=%F');
  const queued = new Set(status === 0 ? stdout.split(/\s+/) : []);
  const live = submitted.filter((id) => queued.has(id)).join(' ');
  if (live !== '') {
    const remedy = `Wait for the merge, or stop the jobs first: scancel ${live}`;
    throw new InputError('this sweep is still in the queue', remedy);
  }
}

/** Limits on submitted jobs depend on account, QOS and queue, so the array shrinks until it is taken. */
function submitWithinLimits(script: string, tasks: number): { ids: string[]; tasks: number } {
  const { status, stdout, stderr } = call('/bin/sh', script, String(tasks));
  if (status === 0) {
    process.stderr.write(stderr);
    return { ids: stdout.trim().split('\n'), tasks };
  }
  if (tasks > 1 && SUBMIT_LIMIT.test(stderr))
    return submitWithinLimits(script, Math.ceil(tasks / 2));
  if (status === 127) {
    const remedy = "Run this on the cluster's login node, or leave out --slurm.";
    throw new InputError('sbatch is not on PATH', remedy);
  }
  throw new InputError(
    `Slurm refused the jobs: ${stderr.trim().replace(/\.$/, '')}`,
    'Check the sbatch options after --, such as --partition, --account and --time.',
  );
}

export async function submit(
  sweep: StoredSweep,
  missing: readonly number[],
  { tasks: wanted = Infinity, workers, dryRun, sbatchOptions }: SlurmOptions,
): Promise<void> {
  if (!dryRun) checkNoneQueued(sweep);
  const stamp = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
  const folder = resolve(sweep.folder, 'slurm', `${stamp}-${randomUUID().slice(0, 4)}`);
  const most = Math.min(Math.ceil(missing.length / (workers ?? 1)), wanted, taskLimit());
  const jobName = `dregion-${basename(sweep.folder).slice(0, 8)}`;
  const files = scriptsOf({ folder, jobName, tasks: most, workers, sbatchOptions });
  files.set(join(folder, MISSING_FILE), `${JSON.stringify(missing)}\n`);
  await replaceFiles(new Map(Array.from(files, ([path, text]) => [path, [text]])));

  const script = join(folder, SUBMIT_SCRIPT);
  if (dryRun) {
    console.error(`Nothing is submitted. To submit: sh ${shellWord(script)}`);
    console.log(script);
    return;
  }
  const { ids, tasks } = submitWithinLimits(script, most);
  console.error(
    `Job ${ids[0]} does ${counted(missing.length, 'member')} in ${counted(tasks, 'task')}, and job ${ids[1]} then writes ${resolve(sweep.out, 'report.html')}. Their logs go to ${folder}.`,
  );
  console.log(ids.join('\n'));
}

/** What a job does: `merge`, or `TASK/TASKS` for a share of the members. Gives the exit status. */
export async function slurmStep(submission: string, step: string, crew: Crew): Promise<number> {
  const [, task, tasks] = /^(\d+)\/([1-9]\d*)$/.exec(step)?.map(Number) ?? [0, 0, 0];
  if (tasks === 0 && step !== 'merge')
    throw new InputError(`${quote(step)} is not a step`, `Submit the jobs with ${SUBMIT_SCRIPT}.`);
  const folder = resolve(submission, '../..');
  const sweep = storedSweep(resolve(folder, '../..'), folder);
  if (sweep.plan.package_version !== manifest.version) {
    const problem = `dregion ${sweep.plan.package_version} planned these jobs, and this is ${manifest.version}`;
    throw new InputError(problem, 'Submit the sweep again.');
  }
  if (step === 'merge') return merge(sweep);
  const missing = readStored(join(submission, MISSING_FILE)) as number[];
  const share = missing.filter((_, i) => i % tasks === task);
  return (await compute(sweep, share, crew)) > 0 ? 1 : 0;
}
