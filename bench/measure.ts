// The wall time and peak memory of one whole process.
import { spawnSync } from 'node:child_process';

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

/** Runs Node with the given arguments. */
export function measure(args: readonly string[]): Cost {
  const startMs = performance.now();
  const { status, signal, output } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(PROBE)}`, ...args],
    { stdio: ['ignore', 'ignore', 'inherit', 'pipe'], encoding: 'utf8' },
  );
  const seconds = (performance.now() - startMs) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} ended with ${String(status ?? signal)}`);
  return { seconds, megabytes: (Number(output[3]) * 1024) / 1e6 };
}
