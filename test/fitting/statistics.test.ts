import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { mean, range, wrap } from '../../common/series.js';
import { logChange } from '../../fitting/forward.js';
import { nullErrorOf } from '../../fitting/noise.js';
import { boundedStep } from '../../solvers/bounded-step.js';
import { ONE, polar } from '../../solvers/complex.js';
import { expectRelative, expectWithin } from '../support/numbers.js';
import { TIMES_S, fitToy, normalFrom } from './toy.js';

const wave = (t) => Math.sin((2 * Math.PI * t) / 6000);
const linear = (x) => (t) => x[0] * wave(t);

function correlatedNoise(seed, rho, size = 0.3) {
  const normal = normalFrom(seed);
  let last = normal();
  return TIMES_S.map(() => size * (last = rho * last + Math.sqrt(1 - rho ** 2) * normal()));
}

const recorded = (signal, noise) => TIMES_S.map((t, i) => signal(t) + noise[i]);

test('with white noise the deviation is sigma / sqrt(sum of squared slopes)', async () => {
  const deviations = [];
  for (const seed of range(1, 10, 1)) {
    const values = recorded((t) => 7 + 0.8 * wave(t), correlatedNoise(seed, 0));
    deviations.push((await fitToy({ model: linear, count: 1, values })).deviations[0]);
  }
  expectRelative(mean(deviations), 0.3 / Math.sqrt(TIMES_S.length / 2), 0.15);
});

test.each([0, 0.5, 0.85])(
  'at a lag-one correlation of %f, the interval holds the truth in 55 to 85 cases of 100',
  async (rho) => {
    const covered = [];
    for (const seed of range(1, 100, 1)) {
      const truth = normalFrom(1000 + seed)();
      const values = recorded((t) => 7 + truth * wave(t), correlatedNoise(seed, rho));
      const { best, deviations } = await fitToy({ model: linear, count: 1, values });
      covered.push(Number(Math.abs(best[0] - truth) <= deviations[0]));
    }
    expectWithin(mean(covered), 0.7, 0.15);
  },
);

test('a tenth of the values, 30 dB down and all on one side, hardly move the fit', async () => {
  const values = recorded((t) => 0.8 * wave(t), correlatedNoise(1, 0)).map((value, i) =>
    wave(TIMES_S[i]) > 0 && i % 5 === 0 ? value - 30 : value,
  );
  expectWithin((await fitToy({ model: linear, count: 1, values })).best[0], 0.8, 0.1);
});

test('what only shifts the level is not seen, and keeps its prior', async () => {
  const model = (x) => (t) => x[0] * wave(t) + x[1];
  const values = recorded(model([0.8, 2]), correlatedNoise(1, 0));
  const { best, kernel, deviations } = await fitToy({ model, count: 2, values });
  expectWithin(kernel.get(0, 0), 1, 0.01);
  expectWithin(kernel.get(1, 1), 0, 1e-4);
  expectWithin(best[1], 0, 1e-3);
  expectRelative(deviations[1], 1, 1e-3);
});

test.each([
  ['on one side', (x) => x > 5e-4],
  ['on both sides', (x) => Math.abs(x) > 5e-4],
])('a jump of the mode sum %s is not taken for sensitivity', async (_, hasJumped) => {
  const model = (x) => (t) => x[0] * wave(t) + (hasJumped(x[1]) && t < 600 ? 0.05 : 0);
  const values = recorded(model([0.8, 0]), correlatedNoise(1, 0));
  const { deviations } = await fitToy({ model, count: 2, values, hasModes: true });
  expectRelative(deviations[1], 1, 1e-3);
});

test('values in a deep minimum count for no more than the model is good there', async () => {
  // 40 dB down, an error of 0.05 dB in the interfering waves is one of 5 dB.
  const isDeep = (t) => t < 1200;
  const model = (x) => (t) => (isDeep(t) ? 10 * x[0] : 0);
  const nullErrors = TIMES_S.map((t) => nullErrorOf('amplitude', isDeep(t) ? 20 : 60, 60));
  const values = recorded(model([0.5]), correlatedNoise(1, 0));
  const { deviations } = await fitToy({ model, count: 1, values, nullErrors });
  expectRelative(deviations[0], 5 / 10 / Math.sqrt(TIMES_S.filter(isDeep).length), 0.15);
});

test('the slope in a deep minimum comes right from a model that misplaces the minimum', () => {
  // Two waves, E = 1 − a exp(ix), have d ln E / dx = −ia / (1 − a) at x = 0. The rough model has a = 0.9.
  const predicted = (a, x) => {
    const field = ONE.minus(polar(a, x));
    return {
      amplitude: () => 20 * Math.log10(field.abs()),
      phase: () => (Math.atan2(field.im, field.re) * 180) / Math.PI,
    };
  };
  const change = logChange(predicted(0.95, 0), predicted(0.9, 0), predicted(0.9, 0.01), 0);
  expectRelative(change.im / 0.01, -0.95 / 0.05, 0.06);
});

test('an unknown stops at its bound', async () => {
  const values = recorded((t) => 3 * wave(t), correlatedNoise(1, 0));
  expect((await fitToy({ model: linear, count: 1, values, bound: 0.5 })).best[0]).toBe(0.5);
});

test('a held unknown leaves the others at their constrained optimum', () => {
  // x² + x y + y² − 3 x − 3 y is least at (1, 1), and at y = (3 − x) / 2 for a given x.
  const curvature = new Matrix([
    [2, 1],
    [1, 2],
  ]);
  const [x, y] = boundedStep(
    curvature,
    [3, 3],
    [
      [-1, 0.4],
      [-9, 9],
    ],
  );
  expect(x).toBe(0.4);
  expectWithin(y, 1.3, 1e-12);
});

test('the search leaves a false minimum that interference makes', async () => {
  const model =
    ([x]) =>
    (t) =>
      (2 * x + Math.sin(10 * x)) * wave(t) + Math.cos(10 * x) * wave(2 * t);
  const values = recorded(model([0.63]), correlatedNoise(1, 0));
  const { best, starts } = await fitToy({ model, count: 1, values });
  expect(starts).toBeGreaterThan(1);
  expectWithin(best[0], 0.63, 0.02);
});

test('of two answers that differ only in sign, each is the rival of the other', async () => {
  const values = recorded((t) => 2 * wave(t), correlatedNoise(1, 0.85));
  const fitOf = (size) =>
    fitToy({ model: (x) => linear([size(x[0])]), count: 1, values, starts: [[-1.3], [1.3]] });
  expect((await fitOf((x) => x * x)).hasRival).toBe(true);
  expect((await fitOf((x) => x)).hasRival).toBe(false);
});

test('a wrapped phase gives up its offset, a fast drift and a slow clock', async () => {
  const step = (t) => 150 * Math.tanh((t - 6000) / 600);
  const noise = correlatedNoise(1, 0, 3);
  const middleS = TIMES_S.at(-1) / 2;
  const values = TIMES_S.map((t, i) =>
    wrap(step(t + 777) + 170 + (81 * (t - middleS)) / 3600 + noise[i]),
  );
  const { best } = await fitToy({
    model: () => step,
    count: 0,
    values,
    quantity: 'phase',
    drift: true,
    clockS: 2700,
  });
  const [clockS, offsetDeg, driftDegPerH] = best;
  expectWithin(clockS, 777, 12);
  expectWithin(wrap(offsetDeg - 170), 0, 1);
  expectWithin(driftDegPerH, 81, 1);
});
