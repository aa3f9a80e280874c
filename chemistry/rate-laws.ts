// Gives numbers, formulas and height tables their meaning, and resolves the names in them.
import { InputError, quote, type InputPlace } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { interpolate, intervalOf } from '../common/series.js';
import { suggest } from '../common/suggest.js';
import { ENVIRONMENT_NAMES, isEnvironmentName, type Environment } from './environment.js';
import { compileFormula, type Formula } from './formula.js';
import type { RateLaw } from './schema.js';

export interface PlacedRateLaw {
  readonly law: RateLaw;
  readonly place: InputPlace;
}

/** Linear in the logarithm, and carried on beyond the ends, as coefficients that follow the air are. */
function tableAt(
  heightsKm: readonly number[],
  values: readonly number[],
  heightKm: number,
): number {
  const i = intervalOf(heightsKm, heightKm);
  if (values[i] === 0 || values[i + 1] === 0) return interpolate(heightsKm, values, heightKm);
  const fraction = (heightKm - heightsKm[i]) / (heightsKm[i + 1] - heightsKm[i]);
  return values[i] * (values[i + 1] / values[i]) ** fraction;
}

/** Evaluates a formula once for each environment, however often it is used. */
export function remembered(formula: Formula<Environment>): Formula<Environment> {
  let seen: Environment | undefined;
  let value = 0;
  return (environment) => {
    if (environment !== seen) [seen, value] = [environment, formula(environment)];
    return value;
  };
}

/** Checks every named coefficient, and returns a compiler for rate laws that may use them. */
export function rateLawCompiler(
  coefficients: ReadonlyMap<string, PlacedRateLaw>,
): (law: PlacedRateLaw) => Formula<Environment> {
  const compiled = new Map<string, Formula<Environment>>();
  const chain: string[] = [];

  function lookUp(name: string, place: InputPlace): Formula<Environment> {
    if (isEnvironmentName(name)) return (environment) => environment[name];
    const coefficient = coefficients.get(name);
    if (!coefficient) {
      const known = [...coefficients.keys(), ...Object.values(ENVIRONMENT_NAMES).flat()];
      throw new InputError(`the name ${quote(name)} is not defined`, suggest(name, known), place);
    }
    if (chain.includes(name) || chain.length > LIMITS.nestingDepth) {
      const problem = `coefficients are defined by each other without end: ${[...chain, name].join(' → ')}`;
      throw new InputError(problem, 'Give one of them a value.', place);
    }
    chain.push(name);
    const formula = compiled.get(name) ?? remembered(compile(coefficient));
    compiled.set(name, formula);
    chain.pop();
    return formula;
  }

  function compile({ law, place }: PlacedRateLaw): Formula<Environment> {
    if (typeof law === 'number') return () => law;
    if (typeof law === 'string') return compileFormula(law, (name) => lookUp(name, place), place);
    return ({ height }) => tableAt(law.heights_km, law.values, height);
  }

  for (const [name, { place }] of coefficients) {
    if (isEnvironmentName(name) || !/^[A-Za-z]\w*$/.test(name)) {
      const remedy = 'Use letters, digits and _, and none of the built-in names.';
      throw new InputError(`${quote(name)} cannot name a coefficient`, remedy, place);
    }
    lookUp(name, place);
  }
  return compile;
}
