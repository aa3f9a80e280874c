// The worker threads of a sweep.
import { availableParallelism, totalmem } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type Tinypool from 'tinypool';
import { poolOf } from '../pool.js';
import { progressDisplay } from '../progress.js';
import type { Jobs, Replies } from './worker.js';

const WORKER_BYTES = 500e6;
/**
 * A thread collects no old garbage below this. Its live heap is small, so it would do that every few
 * members, in between them, and lose the compiled code of all their closures. Compiling that anew
 * would keep a quarter of a core busy.
 */
const LEAST_HEAP_MB = 96;

function defaultWidth(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(bytes / WORKER_BYTES)));
}

export class Crew {
  private pool: Tinypool | undefined;

  constructor(private readonly width = defaultWidth()) {
    // A thread's own options cannot say this.
    setFlagsFromString(`--initial-old-space-size=${LEAST_HEAP_MB}`);
  }

  async do<Name extends keyof Jobs>(name: Name, job: Jobs[Name]): Promise<Replies[Name]> {
    this.pool ??= poolOf(new URL('sweep-worker.js', import.meta.url), this.width);
    return (await this.pool.run(job, { name })) as Replies[Name];
  }

  /** Works on as many items at once as there are threads, and takes each only when its turn comes. */
  async forEach<T>(
    stage: string,
    total: number,
    items: Generator<T> | AsyncGenerator<T>,
    work: (item: T) => Promise<void>,
  ): Promise<void> {
    const progress = progressDisplay();
    const show = (done: number): void => {
      progress.show({ stage, done, total });
    };
    let done = 0;
    // An error in one lane ends the generator, and so the other lanes.
    const lane = async (): Promise<void> => {
      for await (const item of items) {
        await work(item);
        show(++done);
      }
    };
    show(0);
    const lanes = await Promise.allSettled(Array.from({ length: this.width }, lane));
    progress.close();
    for (const each of lanes) if (each.status === 'rejected') throw each.reason;
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
    this.pool = undefined;
  }
}
