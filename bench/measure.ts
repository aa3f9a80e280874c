// Wall time and peak memory: of a whole process, or of a function in this one.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../common/series.js';

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Preloaded: at exit, writes the peak resident size of all threads, in KiB, to descriptor 3. */
const PROBE = `
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
`;

/** Time for the compiler to settle, and then the least time over which calls are timed. */
const WARM_S = 1;
const LEAST_WARM_CALLS = 3;

export function timed<T>(work: () => T): { seconds: number; value: T } {
  const startMs = performance.now();
  const value = work();
  return { seconds: (performance.now() - startMs) / 1000, value };
}

/** The median time of `work` once it is warm. It is told how many calls came before. */
export function warmSeconds(work: (call: number) => unknown): number {
  let call = 0;
  const round = (): number[] => {
    const times: number[] = [];
    const untilMs = performance.now() + 1000 * WARM_S;
    while (times.length < LEAST_WARM_CALLS || performance.now() < untilMs) {
      times.push(timed(() => work(call++)).seconds);
    }
    return times;
  };
  round();
  return median(round());
}

/** The words that hold a command to one of this process's cores; none without `taskset`. */
export function pinning(): string[] {
  const { status, stdout } = spawnSync('taskset', ['-cp', String(process.pid)], {
    encoding: 'utf8',
  });
  const core = status === 0 ? /\d+$/.exec(stdout.trim())?.[0] : undefined;
  return core === undefined ? [] : ['taskset', '-c', core];
}

/** Runs Node with the given arguments. */
export function measure(args: readonly string[], { pinned = false } = {}): Cost {
  const probe = `data:text/javascript,${encodeURIComponent(PROBE)}`;
  const [command, ...rest] = [...(pinned ? pinning() : []), process.execPath, '--import', probe];
  const { seconds, value } = timed(() =>
    spawnSync(command, [...rest, ...args], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
    }),
  );
  const { status, signal, stderr, output } = value;
  if (status !== 0) {
    throw new Error(`${args.join(' ')} ended with ${String(status ?? signal)}\n${stderr}`);
  }
  return { seconds, megabytes: (Number(output[3]) * 1024) / 1e6 };
}

/** The median time and the largest memory of several runs. */
export function typicalCost(runs: number, run: () => Cost): Cost {
  const costs = Array.from({ length: runs }, run);
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...costs.map(({ megabytes }) => megabytes)),
  };
}

export function inTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'dregion-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
