// The part of the `odex` package that dregion uses. It ships no declarations; see tsconfig.json.
export const Outcome: { readonly Converged: number };

export class Solver {
  constructor(size: number);
  maxSteps: number;
  maxStepSize: number;
  relativeTolerance: number;
  absoluteTolerance: number;
  solve(
    derivative: (t: number, y: number[]) => number[],
    start: number,
    initial: number[],
    end: number,
  ): { y: number[]; outcome: number; nStep: number };
}
