// Writes a Rosenbrock step for one set of reactions as straight-line code, in the manner of KPP:
// rates, Jacobian, sparse LU factors and stages all live in local variables. The code is made of
// indices and the method's coefficients alone; no text of a mechanism file reaches it.
import type { RosenbrockMethod } from '../solvers/rodas4.js';
import { TERMS } from '../solvers/sampling.js';
import { netChange, type Reaction } from './mass-action.js';

/**
 * `clock` holds the step h, where in the piece of forcing it starts, and the piece's 1/span.
 * `fixed` holds every rate constant, and `varying`, from `at`, the quartics of those that vary.
 * `out` receives the next state, its error, and the two bends of the interpolant.
 */
export type UnrolledStep = (
  clock: Float64Array,
  fixed: Float64Array,
  varying: Float64Array,
  at: number,
  y: Float64Array,
  out: Float64Array,
) => void;

/** V8 does not optimise a longer function, and plain loops would then be faster. */
const LONGEST_SOURCE = 45_000;
const MOST_SPECIES = 16;

type Term = readonly [weight: number, value: string];

function sumOf(terms: readonly Term[]): string {
  const parts = terms
    .filter(([weight]) => weight !== 0)
    .map(([weight, value]) => {
      const size = Math.abs(weight);
      return `${weight < 0 ? '-' : '+'}${size === 1 ? '' : `${size}*`}${value}`;
    });
  return parts.length > 0 ? parts.join('').replace(/^\+/, '') : '0';
}

/**
 * Reactions with the same or the opposite effect share one net flux, so that a fast exchange
 * leaves no rounding error in the charge.
 */
function exchangesOf(
  size: number,
  reactions: readonly Reaction[],
): { change: number[]; members: (readonly [sense: number, reaction: number])[] }[] {
  const exchanges = new Map<string, ReturnType<typeof exchangesOf>[number]>();
  reactions.forEach((reaction, r) => {
    const net = netChange(size, reaction);
    const sense = Math.sign(net.find((count) => count !== 0) ?? 0);
    const change = net.map((count) => sense * count);
    const exchange = exchanges.get(change.join()) ?? { change, members: [] };
    exchange.members.push([sense, r]);
    if (sense !== 0) exchanges.set(change.join(), exchange);
  });
  return [...exchanges.values()];
}

/** Factors the matrix m in place, without pivoting, and marks the fill-in in `filled`. */
function factorLines(filled: boolean[][]): string[] {
  const lines: string[] = [];
  filled.forEach((pivotRow, p) => {
    lines.push(`m${p}_${p}=1/m${p}_${p};`);
    filled.forEach((row, i) => {
      if (i <= p || !row[p]) return;
      lines.push(`m${i}_${p}*=m${p}_${p};`);
      for (let j = p + 1; j < row.length; j++) {
        if (!pivotRow[j]) continue;
        lines.push(`${row[j] ? `m${i}_${j}-=` : `let m${i}_${j}=-`}m${i}_${p}*m${p}_${j};`);
        row[j] = true;
      }
    });
  });
  return lines;
}

/** Solves with those factors, in the variables `${name}0`, `${name}1` and so on. */
function solveLines(filled: readonly boolean[][], name: string): string[] {
  const less = (i: number, within: (j: number) => boolean): string =>
    filled[i].map((has, j) => (has && within(j) ? `-m${i}_${j}*${name}${j}` : '')).join('');
  const rows = [...filled.keys()];
  return [
    ...rows.map((i) => `${name}${i}=${name}${i}${less(i, (j) => j < i)};`),
    ...rows
      .toReversed()
      .map((i) => `${name}${i}=(${name}${i}${less(i, (j) => j > i)})*m${i}_${i};`),
  ];
}

function sourceOf(size: number, reactions: readonly Reaction[], method: RosenbrockMethod): string {
  const species = Array.from({ length: size }, (_, i) => i);
  const exchanges = exchangesOf(size, reactions);
  const varying = [...reactions.keys()].filter((r) => reactions[r].varies);
  const flux = (rate: string, state: string, factors: readonly number[]): string =>
    [rate, ...factors.map((s) => `${state}${s}`)].join('*');
  const stages = (weights: readonly number[], i: number): string =>
    sumOf(weights.map((weight, s) => [weight, `u${s}_${i}`]));
  const perSpecies = (term: (r: number) => Term[], i: number): Term[] =>
    exchanges.flatMap(({ change, members }) =>
      members.flatMap(([sense, r]) =>
        change[i] === 0 ? [] : term(r).map(([w, value]): Term => [w * sense * change[i], value]),
      ),
    );

  const lines = ['const h=clock[0],x0=clock[1],perS=clock[2],hi=1/h;let x;'];
  for (const i of species) lines.push(`const y${i}=y[${i}];let z${i}=y${i};`);
  for (const e of exchanges.keys()) lines.push(`let f${e};`);
  reactions.forEach(({ varies }, r) => {
    const p = (power: number): string => `p${r}_${power}`;
    if (!varies) return lines.push(`const k${r}=fixed[${r}];`);
    for (let power = 0; power < TERMS; power++)
      lines.push(`const ${p(power)}=varying[at+${TERMS * varying.indexOf(r) + power}];`);
    const slope = `${p(1)}+x0*(2*${p(2)}+x0*(3*${p(3)}+4*x0*${p(4)}))`;
    return lines.push(`let k${r};const d${r}=(${slope})*perS;`);
  });
  const ratesAt = (fraction: number): string[] => [
    `x=x0+${fraction}*h*perS;`,
    ...varying.map((r) => `k${r}=p${r}_0+x*(p${r}_1+x*(p${r}_2+x*(p${r}_3+x*p${r}_4)));`),
  ];
  lines.push(...ratesAt(0));

  // The matrix 1/(h γ) − J, and h ∂f/∂t.
  const filled = species.map((i) => {
    const drift = (r: number): Term[] =>
      reactions[r].varies ? [[1, flux(`d${r}`, 'y', reactions[r].reactants)]] : [];
    lines.push(`const t${i}=h*(${sumOf(perSpecies(drift, i))});`);
    return species.map((j) => {
      const partials = (r: number): Term[] =>
        reactions[r].reactants.flatMap((s, place, all): Term[] =>
          s === j ? [[-1, flux(`k${r}`, 'y', all.toSpliced(place, 1))]] : [],
        );
      const terms = perSpecies(partials, i);
      if (i === j) terms.push([1 / method.gamma, 'hi']);
      if (terms.length > 0) lines.push(`let m${i}_${j}=${sumOf(terms)};`);
      return terms.length > 0;
    });
  });
  lines.push(...factorLines(filled));

  method.stageTimes.forEach((fraction, s) => {
    if (s > 0 && fraction !== method.stageTimes[s - 1]) lines.push(...ratesAt(fraction));
    if (s > 0) for (const i of species) lines.push(`z${i}=y${i}+(${stages(method.a[s], i)});`);
    exchanges.forEach(({ members }, e) => {
      const fluxes = members.map(([sense, r]): Term => [sense, flux(`k${r}`, 'z', reactions[r].reactants)]); // prettier-ignore
      lines.push(`f${e}=${sumOf(fluxes)};`);
    });
    for (const i of species) {
      const terms = exchanges.map(({ change }, e): Term => [change[i], `f${e}`]);
      terms.push(
        [Number(s > 0), `hi*(${stages(method.c[s], i)})`],
        [method.stageGammas[s], `t${i}`],
      );
      lines.push(`let u${s}_${i}=${sumOf(terms)};`);
    }
    lines.push(...solveLines(filled, `u${s}_`));
  });
  for (const i of species) {
    lines.push(`out[${i}]=y${i}+(${stages(method.solution, i)});`);
    [method.error, ...method.dense].forEach((weights, row) => {
      lines.push(`out[${(row + 1) * size + i}]=${stages(weights, i)};`);
    });
  }
  return lines.join('\n');
}

/** Undefined for reactions that are too many, or in a page that forbids compiling code. */
export function unrolledStep(
  size: number,
  reactions: readonly Reaction[],
  method: RosenbrockMethod,
): UnrolledStep | undefined {
  if (size > MOST_SPECIES) return undefined;
  const source = sourceOf(size, reactions, method);
  if (source.length > LONGEST_SOURCE) return undefined;
  try {
    // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval -- numbers only; see above
    return new Function('clock', 'fixed', 'varying', 'at', 'y', 'out', source) as UnrolledStep;
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
