import { SingleBar } from 'cli-progress';

const LOG_INTERVAL_MS = 10_000;

export interface ProgressDisplay {
  readonly show: (progress: { stage: string; done: number; total: number }) => void;
  /** Prints a line that stays. */
  readonly say: (line: string) => void;
  readonly close: () => void;
}

/** A bar on a terminal; elsewhere a line every ten seconds, so that short runs stay silent. */
export function progressDisplay(): ProgressDisplay {
  const bar = process.stderr.isTTY
    ? new SingleBar({
        stream: process.stderr,
        format: '{bar} {value}/{total} {stage}',
        clearOnComplete: true,
      })
    : undefined;
  let nextLineMs = performance.now() + LOG_INTERVAL_MS;
  return {
    show({ stage, done, total }) {
      if (bar) {
        if (!bar.isActive) bar.start(total, done, { stage });
        bar.setTotal(total);
        bar.update(done, { stage });
      } else if (performance.now() > nextLineMs) {
        nextLineMs = performance.now() + LOG_INTERVAL_MS;
        console.error(`${stage}: ${done} of ${total} done`);
      }
    },
    say(line) {
      bar?.stop();
      nextLineMs = performance.now() + LOG_INTERVAL_MS;
      console.error(line);
    },
    close: () => bar?.stop(),
  };
}
