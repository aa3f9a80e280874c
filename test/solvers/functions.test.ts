import fc from 'fast-check';
import { expect, test } from 'vitest';
import { airyLogDerivative } from '../../solvers/airy.js';
import { besselJ } from '../../solvers/bessel.js';
import { piecewiseSeries } from '../../solvers/chebyshev.js';
import { ONE, complex, complexAt, packComplex } from '../../solvers/complex.js';
import { DenseLu, complexSolver } from '../../solvers/lu.js';
import { monotoneCubic } from '../../solvers/monotone-cubic.js';
import { findZeros } from '../../solvers/zeros.js';
import { SEEDED, expectNear, expectWithin } from '../support/numbers.js';

// The expected values are SciPy's.
test.each([
  [0.5, 1, -1.03583348123603, -0.424648624554521],
  [-4, 0.5, 0.186888831723226, -2.56438536983216],
  [5.7, 0, -2.42950372733105, 0],
  [5.9, 0, -2.46968413817204, 0],
  [-9, 0.3, 0.171301102069497, -4.1691487111016],
  [-9, -0.3, 0.171301102069497, 4.1691487111016],
  [60, 100, -9.39841829270484, -5.3188313679991],
])('Ai′/Ai at %f + %fi', (x, y, re, im) => {
  expectNear(airyLogDerivative(complex(x, y)), complex(re, im), 1e-7);
});

test.each([
  [0.3, 0.1, [0.980043902206622, -0.0148504058853655], [0.148874698286507, 0.04838321584724]],
  [11.9, 1, [0.0498954631421596, 0.268080303948849], [-0.350002399606388, 0.0553147692358759]],
  [12.1, 1, [0.117877154020417, 0.25191448105392], [-0.327635120065624, 0.105676521295712]],
  [400, 2, [-0.145983604648501, 0.0336359831976587], [-0.0350466275477473, -0.140683294921513]],
])('J0 and J1 at %f + %fi', (x, y, j0, j1) => {
  expectNear(besselJ(0, complex(x, y)), complex(...j0), 1e-10);
  expectNear(besselJ(1, complex(x, y)), complex(...j1), 1e-10);
});

test('a series keeps its relative accuracy where the function spans 17 decades', () => {
  const f = (z) => z.times(complex(40, 25)).exp();
  const series = piecewiseSeries(
    (z) => Float64Array.from(packComplex([f(z)])),
    { low: complex(0, -0.02), high: complex(1, 0.01) },
    1e-6,
  );
  for (const z of [complex(0.01, -0.02), complex(0.4, 0), complex(0.99, 0.01)])
    expectNear(complexAt(series(z), 0).over(f(z)), ONE, 1e-4);
});

test('every zero is found, close pairs too', () => {
  const coordinate = fc.integer({ min: 1, max: 9972 }).map((n) => n / 9973);
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.tuple(coordinate, coordinate), { maxLength: 6, selector: String }),
      (points) => {
        const roots = points.flatMap(([x, y]) => [complex(x, y), complex(x + 1e-6, y + 2e-6)]);
        const at = (z) =>
          roots.reduce((product, root) => product.times(z.minus(root)), z.timesI(9).exp());
        const zeros = findZeros(
          { at, spacingAt: () => 0.1 },
          { low: complex(-0.1, -0.1), high: complex(1.1, 1.1) },
        );
        expect(zeros).toHaveLength(roots.length);
        for (const root of roots)
          expect(Math.min(...zeros.map((zero) => zero.minus(root).abs()))).toBeLessThan(1e-9);
      },
    ),
    SEEDED,
  );
});

test('a guess on the saddle of a steep function yields no false zero', () => {
  // From there the secant leaps to where the function is huge, and comes back with a tiny step.
  const [saddle, roots] = [complex(0.5, 0.5), [complex(0.1, 0.3), complex(0.9, 0.7)]];
  const steep = (z) => z.minus(saddle).squared().scale(20).exp();
  const at = (z) => roots.reduce((product, root) => product.times(z.minus(root)), steep(z));
  const rectangle = { low: complex(0, 0), high: complex(1, 1) };
  for (const offset of [0.012, 0.016, 0.02]) {
    const guesses = [saddle.shift(offset), ...roots];
    const zeros = findZeros({ at, spacingAt: () => 0.02 }, rectangle, guesses);
    expect(zeros).toHaveLength(roots.length);
    zeros.sort((a, b) => a.re - b.re).forEach((zero, n) => expectNear(zero, roots[n], 1e-9));
  }
});

test('a pole is refused, not counted against a zero', () => {
  const f = { at: (z) => ONE.over(z), spacingAt: () => 0.1 };
  expect(() => findZeros(f, { low: complex(-1, -1), high: complex(1, 1) })).toThrow(
    /winding count/,
  );
});

test('a complex system that needs pivoting is solved', () => {
  const [x, y] = complexSolver([
    [complex(0), complex(0, 2)],
    [complex(1, 1), complex(3)],
  ])([complex(-2), complex(2, 5)]);
  expectNear(x, complex(2), 1e-14);
  expectNear(y, complex(0, 1), 1e-14);
});

test('the monotone cubic keeps a straight line, and does not overshoot a step', () => {
  expectWithin(monotoneCubic([0, 1, 4], [1, 3, 9])(2.5), 6, 1e-14);
  const step = monotoneCubic([0, 1, 2, 3], [0, 0, 1, 1]);
  expect([step(0.7), step(1.5), step(2.3), step(9)]).toEqual([0, 0.5, 1, 1]);
});

test('LU factors of several sizes, all in use at once, undo their matrices', () => {
  // A zero diagonal needs pivots, and the largest makes the kernel's memory grow.
  const entry = (i, j) => (i === j ? 0 : Math.sin(1 + i * i + 7 * j * j + i * j));
  const cases = [2, 7, 120].map((size) => {
    const [lu, x] = [new DenseLu(size), Array.from({ length: size }, (_, i) => i + 1)];
    // The second matrix has to replace the first.
    for (const sign of [-1, 1]) {
      lu.matrix.set(x.flatMap((_, i) => x.map((_, j) => sign * entry(i, j))));
      lu.factor();
    }
    return { lu, x };
  });
  for (const { lu, x } of cases) {
    const b = Float64Array.from(x, (_, i) => x.reduce((sum, xj, j) => sum + entry(i, j) * xj, 0));
    lu.solve(b);
    x.forEach((value, i) => expect(b[i]).toBeCloseTo(value, 8));
  }
});
