/**
 * A Rosenbrock method in the form of Hairer and Wanner (1996), section IV.7. Stage i solves
 * (I/(h γ) − J) k_i = f(t + α_i h, y + Σ a_ij k_j) + Σ c_ij k_j / h + γ_i h ∂f/∂t.
 */
export interface RosenbrockMethod {
  readonly gamma: number;
  readonly stageTimes: readonly number[];
  readonly stageGammas: readonly number[];
  readonly a: readonly (readonly number[])[];
  readonly c: readonly (readonly number[])[];
  /** Weights of the stages in the step, and in its error estimate. */
  readonly solution: readonly number[];
  readonly error: readonly number[];
  /** Weights of the stages in the two terms that bend the interpolant between steps. */
  readonly dense: readonly [readonly number[], readonly number[]];
}

const LAST_A = [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895];

/** Rodas: order 4 with an embedded order 3, L-stable and stiffly accurate. */
export const RODAS4: RosenbrockMethod = {
  gamma: 0.25,
  stageTimes: [0, 0.386, 0.21, 0.63, 1, 1],
  stageGammas: [0.25, -0.1043, 0.1035, -0.0362, 0, 0],
  a: [
    [],
    [1.544],
    [0.9466785280815826, 0.2557011698983284],
    [3.314825187068521, 2.896124015972201, 0.9986419139977817],
    LAST_A,
    [...LAST_A, 1],
  ],
  c: [
    [],
    [-5.6688],
    [-2.430093356833875, -0.2063599157091915],
    [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
    [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616],
    [
      8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136,
      -6.058818238834054,
    ],
  ],
  solution: [...LAST_A, 1, 1],
  error: [0, 0, 0, 0, 0, 1],
  dense: [
    [
      10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823,
      1.025137723295662, 0,
    ],
    [
      -0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386,
      -6.594389125716872, 0,
    ],
  ],
};
