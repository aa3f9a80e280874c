import { DenseLu } from './lu.js';
import { OUTCOMES, type OdeSystem, type Stepper } from './ode.js';
import type { RosenbrockMethod } from './rodas.js';

/** Takes single Rosenbrock steps of any system, and owns the buffers for them. */
export class RosenbrockStepper implements Stepper {
  readonly outcome: Float64Array;
  private readonly trial: Float64Array;
  private readonly stages: Float64Array[];
  private readonly timeDerivative: Float64Array;
  private readonly lu: DenseLu;

  constructor(
    private readonly system: OdeSystem,
    private readonly method: RosenbrockMethod,
  ) {
    const vector = (): Float64Array => new Float64Array(system.size);
    this.outcome = new Float64Array(OUTCOMES * system.size);
    this.trial = vector();
    this.timeDerivative = vector();
    this.stages = method.stageTimes.map(vector);
    this.lu = new DenseLu(system.size);
  }

  step(t: number, y: Float64Array, h: number): void {
    const { system, method, stages, trial, outcome, timeDerivative, lu } = this;
    const n = system.size;
    system.jacobian(t, y, lu.matrix);
    // J − I/(h γ) is the negative of the stage's matrix, so each right side is negated too.
    for (let i = 0; i < n; i++) lu.matrix[i * n + i] -= 1 / (h * method.gamma);
    lu.factor();
    system.timeDerivative(t, y, timeDerivative);

    for (let s = 0; s < stages.length; s++) {
      const stage = stages[s];
      trial.set(y);
      this.addStages(method.a[s], 1, trial, 0);
      system.derivative(t + method.stageTimes[s] * h, trial, stage);
      const drift = method.stageGammas[s] * h;
      for (let i = 0; i < n; i++) stage[i] = -stage[i] - drift * timeDerivative[i];
      this.addStages(method.c[s], -1 / h, stage, 0);
      lu.solve(stage);
    }
    outcome.fill(0).set(y);
    [method.solution, method.error, ...method.dense].forEach((weights, row) => {
      this.addStages(weights, 1, outcome, row * n);
    });
  }

  private addStages(weights: readonly number[], scale: number, to: Float64Array, at: number): void {
    for (let s = 0; s < weights.length; s++) {
      const weight = scale * weights[s];
      const stage = this.stages[s];
      for (let i = 0; i < stage.length; i++) to[at + i] += weight * stage[i];
    }
  }
}
