// The three scripts of a submission. Every word that comes from the user or a path is quoted.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';

export const SUBMIT_SCRIPT = 'submit.sh';
/** The ids of the jobs that were submitted, one to a line. */
export const JOBS_FILE = 'jobs';

interface Submission {
  /** Absolute. It holds the scripts and the logs. */
  readonly folder: string;
  readonly jobName: string;
  readonly tasks: number;
  /** For each task. */
  readonly workers: number | undefined;
  readonly sbatchOptions: readonly string[];
}

export function shellWord(text: string): string {
  return /^[\w=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

const words = (...texts: readonly string[]): string => texts.map(shellWord).join(' ');

/** Sbatch takes the last of two like options, so the user's follow the defaults and precede the rest. */
function sbatch({ folder, jobName, sbatchOptions }: Submission, ...defaults: string[]): string {
  const ours = [`--job-name=${jobName}`, `--chdir=${folder}`, ...defaults];
  return words('sbatch', '--parsable', ...ours, ...sbatchOptions);
}

export function scriptsOf(submission: Submission): Map<string, string> {
  const { folder, tasks, workers } = submission;
  const at = (name: string): string => shellWord(join(folder, name));
  const step = `exec ${words(process.execPath, realpathSync(process.argv[1]), 'sweep', folder)}`;
  const cpus = workers === undefined ? [] : [`--cpus-per-task=${workers}`];
  const members = `# One task of the array. It does its share of the members; the argument is the number of tasks.
${step} --slurm-step "$SLURM_ARRAY_TASK_ID/$1" --workers ${workers ?? '"${SLURM_CPUS_PER_TASK:-1}"'}`;
  const merge = `# Writes the tables and the report from the members that are stored.
${step} --slurm-step merge`;
  const submit = `# Submits the array and the merge, both or neither. An argument sets the number of tasks.
set -eu
tasks=\${1:-${tasks}}
array=$(${sbatch(submission, '--output=members-%a.log', ...cpus)} --array="0-$((tasks - 1))" ${at('members.sh')} "$tasks")
array=\${array%%;*}
if ! merge=$(${sbatch(submission, '--output=merge.log')} --dependency="afterany:$array" ${at('merge.sh')}); then
  scancel "$array"
  exit 1
fi
printf '%s\\n' "$array" "\${merge%%;*}" | tee -a ${at(JOBS_FILE)}`;
  const scripts = { 'members.sh': members, 'merge.sh': merge, [SUBMIT_SCRIPT]: submit };
  return new Map(
    Object.entries(scripts).map(([name, text]) => [join(folder, name), `#!/bin/sh\n${text}\n`]),
  );
}
