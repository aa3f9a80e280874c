// The shipped mechanisms against solutions by other programs.
import { describe, expect, test } from 'vitest';
import { solveKinetics } from '../../chemistry/kinetics.js';
import { compileMechanism } from '../../chemistry/mechanism.js';
import { SHIPPED_MECHANISMS } from '../../chemistry/shipped.js';
import { indexOfMax, interpolateLog, range } from '../../common/series.js';
import { twoDiscObscuration } from '../../geophysics/discs.js';
import { steadyState } from '../../solvers/steady-state.js';
import fiveSpecies from '../fixtures/five-species.json';
import threeSpecies from '../fixtures/kinetics.json';
import { AIR, rowsOf, systemOf } from '../support/kinetics.js';
import { expectRelative, expectWithin } from '../support/numbers.js';

const CONTACTS_S = [0, 3600, 3660, 7260];

function shipped(name, coefficients = {}) {
  const overrides = new Map(
    Object.entries(coefficients).map(([key, law]) => [key, { law, place: {} }]),
  );
  return compileMechanism({ text: SHIPPED_MECHANISMS.get(name), file: name, overrides });
}

const systemFor = (mechanism, environmentAt) =>
  systemOf(mechanism.species.length, mechanism.reactions, (t) =>
    mechanism.rateConstants({ ...AIR, ...environmentAt(t) }),
  );
const steady = (system) => steadyState(system, 0, new Float64Array(system.size), 1e-16);

function expectNeutral(mechanism, row) {
  const net = row.reduce((total, density, s) => total + density * mechanism.species[s].charge, 0);
  expectWithin(net, 0, 1e-9 * Math.max(...row));
}

describe('three species', () => {
  const { aD, ai, rSun, levels } = threeSpecies.model;
  const mechanismAt = ({ g, b }) =>
    shipped('three-species', { alpha_d: aD, alpha_i: ai, gamma: g, beta: b, rho: rSun });
  const lit = (level, u, extra = 0) => ({ Q: level.qFixed + level.qSolar * u + extra, visible: u });

  function expectRows(mechanism, rows, Ne, Nn) {
    rows.forEach((row, t) => {
      expectRelative(row[0], Ne[t], 1e-5);
      expectRelative(row[1], Nn[t], 1e-5);
      expectNeutral(mechanism, row);
    });
  }

  describe.each(levels.map((level, i) => [level.heightKm, level, i]))('at %i km', (_, level, i) => {
    const mechanism = mechanismAt(level);
    const follow = (name, environmentAt, initial, corners = []) => {
      const system = systemFor(mechanism, environmentAt);
      const { timeS, levels: expected } = threeSpecies[name];
      expectRows(
        mechanism,
        rowsOf(system, initial ?? steady(system), timeS, { corners }),
        expected[i].Ne,
        expected[i].Nn,
      );
    };

    test('the equilibria by day and in the dark are the algebraic ones', () => {
      const { day, dark } = threeSpecies.equilibrium[i];
      const rows = [1, 0].map((u) => Array.from(steady(systemFor(mechanism, () => lit(level, u)))));
      expectRows(mechanism, rows, [day.Ne, dark.Ne], [day.Nn, dark.Nn]);
    });

    test('ionisation builds up from nothing as SciPy has it', () =>
      follow('startFromZero', () => lit(level, 1), [0, 0, 0]));

    test("Sales' eclipse runs as SciPy has it", () =>
      follow(
        'eclipse',
        (t) => lit(level, 1 - twoDiscObscuration(CONTACTS_S, t)),
        undefined,
        CONTACTS_S,
      ));

    test('a flare runs as SciPy has it', () =>
      follow('flare', (t) => lit(level, 1, level.qFlare * (t / 300) ** 2 * Math.exp(2 - t / 150))));

    test('a run that samples its own forcing also reaches 1e-5', () => {
      const { timeS, levels: expected } = threeSpecies.eclipse;
      const { densities } = solveKinetics({
        mechanism,
        environmentAt: (t) => ({ ...AIR, ...lit(level, 1 - twoDiscObscuration(CONTACTS_S, t)) }),
        eventTimesS: [...CONTACTS_S, timeS.at(-1)],
        outputTimesS: timeS,
        solver: 'rosenbrock',
        tolerance: 1e-10,
      });
      timeS.forEach((_, t) => expectRelative(densities[3 * t], expected[i].Ne[t], 1e-5));
    });
  });

  test('a whole day runs as SciPy has it', () => {
    const { heightsKm, timeS, Ne, Nn } = threeSpecies.day61;
    heightsKm.forEach((km, h) => {
      const at = (key) =>
        interpolateLog(
          levels.map((each) => each.heightKm),
          levels.map((each) => each[key]),
          km,
        );
      const level = { g: at('g'), b: at('b'), qFixed: at('qFixed'), qSolar: at('qSolar') };
      const mechanism = mechanismAt(level);
      const system = systemFor(mechanism, (t) =>
        lit(level, Math.max(0, -Math.cos((2 * Math.PI * t) / 86_400))),
      );
      expectRows(
        mechanism,
        rowsOf(system, steady(system), timeS, { corners: [21_600, 64_800] }),
        Ne[h],
        Nn[h],
      );
    });
  });

  test('electrons lag a shallow dip in production by 1/(2 sqrt(alpha Q))', () => {
    const outputTimesS = range(0, 40_000, 2);
    const { densities } = solveKinetics({
      mechanism: shipped('three-species', { alpha_d: 2e-6, beta: 0 }),
      environmentAt: (t) => ({ ...AIR, Q: 2 * (1 - 0.01 * Math.sin((Math.PI * t) / 40_000) ** 2) }),
      eventTimesS: range(0, 40_000, 50),
      outputTimesS,
      solver: 'rosenbrock',
      tolerance: 1e-10,
    });
    const lowest = indexOfMax(outputTimesS.map((_, t) => -densities[3 * t]));
    expectRelative(outputTimesS[lowest] - 20_000, 1 / (2 * Math.sqrt(2e-6 * 2)), 0.02);
  });

  test('odex agrees where stiffness is mild, and stands aside where it is not', () => {
    const solve = (level) =>
      solveKinetics({
        mechanism: mechanismAt(level),
        environmentAt: (t) => ({ ...AIR, ...lit(level, 1 - twoDiscObscuration(CONTACTS_S, t)) }),
        eventTimesS: CONTACTS_S,
        outputTimesS: [0, 3600],
        solver: 'odex',
        tolerance: 1e-8,
      });
    const { solver, densities } = solve(levels[3]);
    expect(solver).toBe('odex');
    expectRelative(
      densities[3],
      threeSpecies.eclipse.levels[3].Ne[threeSpecies.eclipse.timeS.indexOf(3600)],
      1e-4,
    );
    expect(solve({ ...levels[0], b: 500 }).solver).toBe('rosenbrock');
  });
});

describe.each(fiveSpecies.cases)(
  "five species, Lehtinen's variant $variant, daytime $daytime",
  ({ variant, levels }) => {
    const KEYS = ['Ne', 'Nneg', 'NX', 'Npos', 'Nclus'];

    test('steady states and pulses agree to 1e-5', () => {
      for (const { Q, coefficients: c, steady: expected, pulse } of levels) {
        const { aD: alpha_d, aDc: alpha_c, ai: alpha_i, gammaX: rho_x, gamma, beta, A, B } = c;
        const mechanism = shipped('five-species', {
          alpha_d,
          alpha_c,
          alpha_i,
          gamma,
          beta,
          A,
          B,
          rho: 0,
          rho_x,
        });
        const system = systemFor(mechanism, () => ({ Q }));
        const state = steady(system);
        KEYS.forEach((key, s) => expectRelative(state[s], expected[key], 1e-5));
        const kicked = state.map((density, s) => density + (s === 0 || s === 3 ? 1000 : 0));
        rowsOf(system, kicked, fiveSpecies.timeS).forEach((row, t) => {
          KEYS.forEach((key, s) => expectRelative(row[s], pulse[key][t], 1e-5));
          expectNeutral(mechanism, row);
        });
      }
    });

    test.runIf(variant === 'b')('the shipped formulas give its coefficients', () => {
      const mechanism = shipped('five-species');
      const { N2, O2, T } = fiveSpecies.neutrals;
      levels.forEach(({ heightKm, coefficients: c }, h) => {
        const [, B, beta, A, , , , aD, aDc, ai] = mechanism.rateConstants({
          ...AIR,
          height: heightKm,
          N2: N2[h],
          O2: O2[h],
          T: T[h],
        });
        Object.entries({ B, beta, A, aD, aDc, ai }).forEach(([key, value]) =>
          expectRelative(value, c[key], 0.01),
        );
      });
    });
  },
);
