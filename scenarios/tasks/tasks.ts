// A run's work, as tasks of plain data. Any thread can do any task and gets the same numbers.
import { solveColumn, type ColumnTask } from './column.js';
import { solveSignal, type SignalTask } from './signal.js';
import { solveSnapshots, type SnapshotTask } from './snapshot.js';

interface Tasks {
  column: ColumnTask;
  signal: SignalTask;
  snapshot: SnapshotTask;
}

interface Outcomes {
  column: ReturnType<typeof solveColumn>;
  signal: ReturnType<typeof solveSignal>;
  snapshot: ReturnType<typeof solveSnapshots>;
}

export type TaskKind = keyof Tasks;
export type Task<Kind extends TaskKind = TaskKind> = Tasks[Kind] & { readonly kind: Kind };
export type Outcome<Kind extends TaskKind = TaskKind> = Outcomes[Kind];

const SOLVERS: { [Kind in TaskKind]: (task: Tasks[Kind]) => Outcomes[Kind] } = {
  column: solveColumn,
  signal: solveSignal,
  snapshot: solveSnapshots,
};

export function perform<Kind extends TaskKind>(task: Task<Kind>): Outcome<Kind> {
  return SOLVERS[task.kind](task);
}

export interface Executor {
  /** How many tasks to hand over at a time. */
  readonly width: number;
  execute<Kind extends TaskKind>(task: Task<Kind>): Promise<Outcome<Kind>>;
}

/** Works in the calling thread, and lets its other events through between tasks. */
export const IN_THIS_THREAD: Executor = {
  width: 1,
  async execute(task) {
    await new Promise((resume) => setTimeout(resume));
    return perform(task);
  },
};

export interface Progress {
  readonly stage: 'ionosphere' | 'signal' | 'path';
  readonly done: number;
  readonly total: number;
}

export type RunStage = <Kind extends TaskKind>(
  stage: Progress['stage'],
  makers: readonly (() => Task<Kind>)[],
) => Promise<Outcome<Kind>[]>;

/** Runs the tasks of a stage. Each is made only when its turn comes, so few are in memory at once. */
export function stageRunner(
  executor: Executor,
  onProgress?: (progress: Progress) => void,
): RunStage {
  return async <Kind extends TaskKind>(
    stage: Progress['stage'],
    makers: readonly (() => Task<Kind>)[],
  ) => {
    const outcomes: Outcome<Kind>[] = [];
    let [next, done] = [0, 0];
    const lane = async (): Promise<void> => {
      while (next < makers.length) {
        const i = next++;
        outcomes[i] = await executor.execute(makers[i]());
        onProgress?.({ stage, done: ++done, total: makers.length });
      }
    };
    if (makers.length > 0) onProgress?.({ stage, done, total: makers.length });
    await Promise.all(Array.from({ length: executor.width }, lane));
    return outcomes;
  };
}
