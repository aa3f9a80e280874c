// The mechanism file format.
import * as z from 'zod';
import { checkHeightTable, heightsKmSchema, versionSchema } from '../common/schema-parts.js';
import { LIMITS } from '../common/limits.js';
import { addFault } from '../common/schema-errors.js';

const heightTable = z
  .strictObject({ heights_km: heightsKmSchema, values: z.array(z.number().min(0)) })
  .superRefine(checkHeightTable('values'));

const rateLawSchema = z
  .union([z.number().min(0), z.string().max(LIMITS.formulaCharacters), heightTable])
  .describe('A number, a formula, or a table against height. Units are cm and s.');

export const coefficientsSchema = z.record(z.string(), rateLawSchema);

const species = z.strictObject({
  charge: z.int().min(-3).max(3).describe('In elementary charges.'),
  mass_amu: z.number().min(1).max(1e12).optional().describe('Of an ion; 32 if left out.'),
  description: z.string().optional(),
});

const reaction = z.strictObject({
  equation: z.string().max(LIMITS.formulaCharacters).describe('Such as "O2- + O -> e + O3".'),
  rate: rateLawSchema,
  source: z.string().optional(),
});

export const mechanismSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: versionSchema('mechanism'),
    name: z.string().optional(),
    description: z.string().optional(),
    species: z
      .record(z.string(), species)
      .describe('The species to solve for; "e" is the electron.'),
    coefficients: coefficientsSchema.default({}).describe('Named rate laws, for use in formulas.'),
    reactions: z.array(reaction).min(1).max(LIMITS.reactions),
    neutralisation: rateLawSchema
      .optional()
      .describe(
        'The rate at which every positive ion and every negative ion neutralise each other.',
      ),
  })
  .superRefine((mechanism, context) => {
    const count = Object.keys(mechanism.species).length;
    if (count > LIMITS.species) {
      addFault(context, `there are ${count} species`, `The limit is ${LIMITS.species}.`, [
        'species',
      ]);
    }
    if (!('e' in mechanism.species) || mechanism.species.e.charge !== -1) {
      addFault(context, 'there is no electron', 'Add "e: { charge: -1 }".', ['species']);
    }
  });

export type RateLaw = z.output<typeof rateLawSchema>;
export type MechanismDefinition = z.output<typeof mechanismSchema>;

export function scaledLaw(law: RateLaw, factor: number): RateLaw {
  if (typeof law === 'number') return factor * law;
  if (typeof law === 'string') return `${factor} * (${law})`;
  return { ...law, values: law.values.map((value) => factor * value) };
}
