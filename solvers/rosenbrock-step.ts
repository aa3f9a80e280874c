import { DenseLu } from './lu.js';
import type { OdeSystem } from './ode.js';
import type { RosenbrockMethod } from './rodas4.js';

/** Takes single Rosenbrock steps, and owns the buffers for them. */
export class RosenbrockStepper {
  /** The state after the last step, and an estimate of that step's error. */
  readonly next: Float64Array;
  readonly error: Float64Array;
  private readonly stages: Float64Array[];
  private readonly timeDerivative: Float64Array;
  private readonly lu: DenseLu;

  constructor(
    private readonly system: OdeSystem,
    private readonly method: RosenbrockMethod,
  ) {
    const vector = (): Float64Array => new Float64Array(system.size);
    this.next = vector();
    this.error = vector();
    this.timeDerivative = vector();
    this.stages = method.stageTimes.map(vector);
    this.lu = new DenseLu(system.size);
  }

  step(t: number, y: Float64Array, h: number): void {
    const { system, method, stages, next, error, timeDerivative, lu } = this;
    const n = system.size;
    system.jacobian(t, y, lu.matrix);
    for (let i = 0; i < n * n; i++) lu.matrix[i] = -lu.matrix[i];
    for (let i = 0; i < n; i++) lu.matrix[i * n + i] += 1 / (h * method.gamma);
    lu.factor();
    system.timeDerivative(t, y, timeDerivative);

    for (let s = 0; s < stages.length; s++) {
      const stage = stages[s];
      for (let i = 0; i < n; i++) next[i] = y[i] + this.weighted(method.a[s], i);
      system.derivative(t + method.stageTimes[s] * h, next, stage);
      const drift = method.stageGammas[s] * h;
      for (let i = 0; i < n; i++) {
        stage[i] += this.weighted(method.c[s], i) / h + drift * timeDerivative[i];
      }
      lu.solve(stage);
    }
    for (let i = 0; i < n; i++) {
      next[i] = y[i] + this.weighted(method.solution, i);
      error[i] = this.weighted(method.error, i);
    }
  }

  /** Component i at a fraction of the way through the last step, which began at `y`. */
  between(y: Float64Array, i: number, fraction: number): number {
    const { dense } = this.method;
    const bend = this.weighted(dense[0], i) + fraction * this.weighted(dense[1], i);
    return y[i] * (1 - fraction) + fraction * (this.next[i] + (1 - fraction) * bend);
  }

  private weighted(weights: readonly number[], i: number): number {
    let total = 0;
    for (let s = 0; s < weights.length; s++) total += weights[s] * this.stages[s][i];
    return total;
  }
}
