import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Jobs are numbered from 101. `room` is how many the account may hold, and `held` how many it does. */
const PROGRAMS = {
  scontrol: 'cat config',
  squeue: 'cat queue',
  scancel: 'echo "$@" >>cancelled; echo 0 >held',
  sbatch: `printf '%s\\0' "$@" END >>calls
id=$(($(cat id) + 1)); echo $id >id
jobs=1
for word; do case $word in --array=0-*) jobs=$((\${word#*0-} + 1));; esac; done
held=$(($(cat held) + jobs))
if [ $held -gt $(cat room) ]; then echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1; fi
echo $held >held
echo "$id;cluster"`,
};

export function mockSlurm(folder: string) {
  mkdirSync(folder);
  const set = (name, text) => writeFileSync(join(folder, name), text);
  const state = {
    config: 'MaxArraySize = 1001',
    queue: '',
    calls: '',
    id: '100',
    held: '0',
    room: '9999',
  };
  for (const [name, text] of Object.entries(state)) set(name, text);
  for (const [name, body] of Object.entries(PROGRAMS))
    writeFileSync(join(folder, name), `#!/bin/sh\ncd "\${0%/*}"\n${body}\n`, { mode: 0o755 });
  return {
    path: `${folder}${delimiter}${process.env.PATH}`,
    set,
    /** The arguments of each call of sbatch. */
    calls: () =>
      readFileSync(join(folder, 'calls'), 'utf8')
        .split('\0END\0')
        .slice(0, -1)
        .map((call) => call.split('\0')),
  };
}
