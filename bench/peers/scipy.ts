// Runs SciPy as a peer, through three_species.py.
import { spawnSync } from 'node:child_process';
import script from './three_species.py?raw';

export interface Trial {
  readonly method: string;
  readonly tolerance: number;
  readonly seconds: number;
  /** The largest relative difference from a much tighter solution. */
  readonly error: number;
}

export interface ScipyReport {
  readonly version: string;
  /** Every method at the problem's tolerance, fastest first. */
  readonly trials: readonly Trial[];
  /** The fastest trial that is as accurate as dregion. */
  readonly matched: Trial;
  readonly ownError: number;
}

export const SCIPY_ABSENT = 'SciPy not run: `python3` cannot import it';

export function runScipy(problem: object): ScipyReport | undefined {
  if (spawnSync('python3', ['-c', 'import scipy']).status !== 0) return undefined;
  const { status, stdout, stderr } = spawnSync('python3', ['-c', script], {
    input: JSON.stringify(problem),
    encoding: 'utf8',
    env: { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' },
  });
  if (status !== 0) throw new Error(`SciPy failed:\n${stderr}`);
  return JSON.parse(stdout) as ScipyReport;
}
