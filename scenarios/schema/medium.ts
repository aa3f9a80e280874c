// The keys that describe the neutral air and a prescribed ionosphere.
import { z } from 'zod';
import { LIMITS } from '../../common/limits.js';
import { addFault } from '../../common/schema-errors.js';
import { checkHeightTable, heightsKmSchema } from '../../common/schema-parts.js';
import {
  MOST_ELECTRONS_CM3,
  betaSchema,
  checkInOrder,
  fileSchema,
  hPrimeSchema,
  utcSchema,
} from './parts.js';

/** A path alone, or under `file`. */
const inFile = [fileSchema, z.strictObject({ file: fileSchema })] as const;
const densities = z.array(z.number().min(0).max(1e20));

export const nitricOxideTable = z
  .strictObject({ heights_km: heightsKmSchema, densities_cm3: densities })
  .superRefine(checkHeightTable('densities_cm3'));

const majorGas = z.array(z.number().positive().max(1e20)).optional();

export const atmosphereTable = z
  .strictObject({
    heights_km: heightsKmSchema,
    temperature_k: z.array(z.number().min(50).max(3000)).optional(),
    n2_cm3: majorGas,
    o2_cm3: majorGas,
    o_cm3: densities.optional(),
  })
  .superRefine(checkHeightTable('temperature_k', 'n2_cm3', 'o2_cm3', 'o_cm3'));

export const collisionTheorySchema = z
  .enum(['appleton-hartree', 'sen-wyller'])
  .default('appleton-hartree')
  .describe('Whether all electrons collide alike, or in proportion to their energy.');

export const neutralsSchema = z.strictObject({
  nitric_oxide: z
    .union([
      nitricOxideTable,
      z.strictObject({ scale: z.number().min(0).max(1e4) }),
      z.strictObject({ mixing_ratio: z.number().min(0).max(1e-2) }),
      ...inFile,
    ])
    .default({ scale: 1 })
    .describe('Daytime NO: a table, a multiple of the default, a mixing ratio, or a CSV file.'),
  atmosphere: z
    .union([z.literal('climatology'), atmosphereTable, ...inFile])
    .default('climatology')
    .describe('NRLMSISE-00 by latitude and month, a table, or a CSV file.'),
  collisions: z
    .enum(['wait', 'composition'])
    .default('wait')
    .describe("The electrons' collision frequency."),
  collision_theory: collisionTheorySchema,
});

export const electronTable = z
  .strictObject({
    heights_km: heightsKmSchema,
    electrons_cm3: z.array(z.number().positive().max(MOST_ELECTRONS_CM3)),
  })
  .superRefine(checkHeightTable('electrons_cm3'));

const electronHistory = z
  .strictObject({
    times: z.array(utcSchema).min(2).max(LIMITS.timeSteps),
    heights_km: heightsKmSchema,
    electrons_cm3: z
      .array(z.array(z.number().positive().max(MOST_ELECTRONS_CM3)))
      .describe('One row for each time.'),
  })
  .superRefine(({ times, heights_km, electrons_cm3: rows }, context) => {
    checkInOrder(context, [...times.entries()]);
    checkHeightTable()({ heights_km }, context);
    if (rows.length !== times.length || rows.some((row) => row.length !== heights_km.length)) {
      const remedy = `Give ${times.length} rows of ${heights_km.length} values.`;
      addFault(context, 'the rows do not match the times and heights', remedy, ['electrons_cm3']);
    }
  });

const waitTable = z
  .strictObject({
    times: z.array(utcSchema).min(2).max(LIMITS.timeSteps).optional(),
    zenith_deg: z.array(z.number().min(0).max(180)).min(2).max(LIMITS.heights).optional(),
    h_prime_km: z.array(hPrimeSchema),
    beta_per_km: z.array(betaSchema),
  })
  .superRefine(({ times, zenith_deg: angles, h_prime_km, beta_per_km }, context) => {
    const count = (times ?? angles)?.length;
    if (count === undefined || (times && angles)) {
      addFault(context, 'lists of h′ and β need one axis', 'Give either times or zenith_deg.');
    } else if (h_prime_km.length !== count || beta_per_km.length !== count) {
      addFault(
        context,
        'the lists differ in length',
        `Give ${count} values each of h_prime_km and beta_per_km.`,
      );
    } else if (times) {
      checkInOrder(context, [...times.entries()]);
    } else if (angles?.some((angle, i) => i > 0 && angle <= angles[i - 1])) {
      addFault(context, 'the angles do not increase', 'Put them in order.', ['zenith_deg']);
    }
  });

export const ionosphereSchema = z
  .union([
    z.enum(['chemistry', 'wait']),
    z.strictObject({ h_prime_km: hPrimeSchema, beta_per_km: betaSchema }),
    waitTable,
    electronTable,
    electronHistory,
    inFile[1],
  ])
  .default('chemistry')
  .describe(
    "The chemistry; Wait's profile, following the Sun, fixed or tabulated; or a table of N(h), fixed or against time.",
  );
