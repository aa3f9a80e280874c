// The cost of the built command.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Scenario } from '../index.js';
import manifest from '../package.json' with { type: 'json' };
import { inTemporaryFolder, measure, typicalCost, type Cost } from './measure.js';
import { memoryText, timeText, type Row } from './row.js';

export interface CommandOptions {
  /** `run` by default. */
  readonly command?: string;
  readonly runs?: number;
  readonly workers?: number;
  readonly pinned?: boolean;
  /** Called with the output folder after each run, outside its time. */
  readonly inspect?: (folder: string) => void;
}

/** Runs `dregion COMMAND FILE --out FOLDER`, each time as a new process in a new folder. */
export function commandCost(input: Scenario | string, options: CommandOptions = {}): Cost {
  const { command = 'run', runs = 1, workers, pinned, inspect } = options;
  const flags = workers === undefined ? [] : ['--workers', String(workers)];
  return typicalCost(runs, () =>
    inTemporaryFolder((folder) => {
      const [file, out] = [join(folder, 'input.yaml'), join(folder, 'out')];
      writeFileSync(file, typeof input === 'string' ? input : JSON.stringify(input));
      const args = [manifest.bin.dregion, command, file, '--out', out, ...flags];
      const cost = measure(args, { pinned });
      inspect?.(out);
      return cost;
    }),
  );
}

export function costText({ seconds, megabytes }: Cost): string {
  return `${timeText(seconds)}, ${memoryText(megabytes)}`;
}

/** A cost against limits on its time, its memory or both. */
export function limitRow(name: string, cost: Cost, limit: Partial<Cost>): Row {
  const { seconds, megabytes } = limit;
  const limits = [seconds && timeText(seconds), megabytes && memoryText(megabytes)];
  return {
    name,
    own: costText(cost),
    target: `under ${limits.filter(Boolean).join(', ')}`,
    met: cost.seconds < (seconds ?? Infinity) && cost.megabytes < (megabytes ?? Infinity),
  };
}
