// Writes out the reactions that a mechanism's `neutralisation` stands for.
import { InputError, quote, type InputPlace } from '../common/errors.js';
import type { Equation, Species } from './equation.js';

/** One for each pair of a negative and a positive ion. The electron, species 0, takes no part. */
export function neutralisations(
  species: readonly Species[],
  place: InputPlace,
): (Equation & { readonly equation: string })[] {
  const ionsOf = (sign: number): number[] =>
    [...species.keys()].filter((s) => s > 0 && Math.sign(species[s].charge) === sign);
  const pairs = ionsOf(-1).flatMap((negative) => ionsOf(1).map((positive) => [negative, positive]));
  return pairs.map((reactants) => {
    const [negative, positive] = reactants.map((s) => species[s]);
    if (negative.charge + positive.charge !== 0) {
      throw new InputError(
        `the charges of ${quote(negative.name)} and ${quote(positive.name)} do not cancel`,
        'Leave out neutralisation, and list the reactions between ions with their products.',
        place,
      );
    }
    const equation = `${negative.name} + ${positive.name} -> neutrals`;
    return { equation, reactants, products: [], neutralReactants: [] };
  });
}
