// Writes the rate equations of one set of reactions as straight-line code. The code is made of
// indices and counts alone; no text of a mechanism file reaches it.
import { netChange, type Reaction } from './mass-action.js';

/** V8 does not optimise a longer function, and plain loops would then be faster. */
const LONGEST_SOURCE = 45_000;

export type Term = readonly [weight: number, value: string];

export function sumOf(terms: readonly Term[]): string {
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
export function exchangesOf(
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

/** How the code spells a reaction's rate constant and a species' density. */
export interface Names {
  rate(reaction: number): string;
  density(species: number): string;
}

export function fluxOf(names: Names, reaction: number, factors: readonly number[]): string {
  return [names.rate(reaction), ...factors.map((s) => names.density(s))].join('*');
}

type Exchanges = ReturnType<typeof exchangesOf>;

export function netFluxOf(
  { members }: Exchanges[number],
  reactions: readonly Reaction[],
  names: Names,
): string {
  return sumOf(members.map(([sense, r]) => [sense, fluxOf(names, r, reactions[r].reactants)]));
}

/** What the reactions do to species i, where each has the terms that `termsOf` gives for its flux. */
export function termsFor(
  exchanges: Exchanges,
  i: number,
  termsOf: (reaction: number) => Term[],
): Term[] {
  return exchanges.flatMap(({ change, members }) =>
    change[i] === 0
      ? []
      : members.flatMap(([sense, r]) =>
          termsOf(r).map(([weight, value]): Term => [weight * sense * change[i], value]),
        ),
  );
}

/** ∂f_i/∂y_j. */
export function partialTerms(
  exchanges: Exchanges,
  reactions: readonly Reaction[],
  names: Names,
  i: number,
  j: number,
): Term[] {
  return termsFor(exchanges, i, (r) =>
    reactions[r].reactants.flatMap((s, place, all): Term[] =>
      s === j ? [[1, fluxOf(names, r, all.toSpliced(place, 1))]] : [],
    ),
  );
}

/** Undefined if the lines are too many, or in a page that forbids compiling code. */
export function compiled(parameters: readonly string[], lines: readonly string[]): unknown {
  const source = lines.join('\n');
  if (source.length > LONGEST_SOURCE) return undefined;
  try {
    // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval -- numbers only; see above
    return new Function(...parameters, source);
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}

type Formulas = (rates: Float64Array, y: Float64Array, out: Float64Array) => void;

export interface UnrolledRates {
  readonly derivative: Formulas;
  readonly jacobian: Formulas;
}

const MOST_SPECIES = 64;

export function unrolledRates(
  size: number,
  reactions: readonly Reaction[],
): UnrolledRates | undefined {
  if (size > MOST_SPECIES) return undefined;
  const species = Array.from({ length: size }, (_, i) => i);
  const exchanges = exchangesOf(size, reactions);
  const names: Names = { rate: (r) => `k[${r}]`, density: (s) => `y${s}` };
  const [derivative, jacobian] = [
    [
      ...exchanges.map((exchange, e) => `const f${e}=${netFluxOf(exchange, reactions, names)};`),
      ...species.map(
        (i) => `out[${i}]=${sumOf(exchanges.map(({ change }, e) => [change[i], `f${e}`]))};`,
      ),
    ],
    species.flatMap((i) =>
      species.map(
        (j) => `out[${i * size + j}]=${sumOf(partialTerms(exchanges, reactions, names, i, j))};`,
      ),
    ),
  ].map(
    (lines) =>
      compiled(['k', 'y', 'out'], [...species.map((i) => `const y${i}=y[${i}];`), ...lines]) as
        Formulas | undefined,
  );
  return derivative && jacobian && { derivative, jacobian };
}
