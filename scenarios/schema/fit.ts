// The keys of a scenario's `fit` block.
import { z } from 'zod';
import { coefficientsSchema } from '../../chemistry/schema.js';
import { LIMITS } from '../../common/limits.js';
import { heightsKmSchema } from '../../common/schema-parts.js';
import { linkSchema } from './link.js';
import { ionosphereSchema, neutralsSchema } from './medium.js';
import { utcSchema } from './parts.js';
import { sunSchema } from './sun.js';
import { timeSchema } from './time.js';

export const COEFFICIENT_PRIOR_FACTOR = 10;
const MOST_DAYS = 60;
const MOST_COEFFICIENTS = 12;

const priorFactor = (usual: number): z.ZodDefault<z.ZodNumber> =>
  z
    .number()
    .min(1.01)
    .max(100)
    .default(usual)
    .describe('How far off the first guess may be, at 68%.');

const smoothness = z
  .number()
  .min(0)
  .max(100)
  .default(8)
  .describe('Errors of the first guess are alike over about this range of heights.');

const nitricOxide = z.strictObject({
  heights_km: heightsKmSchema.describe(
    'Where the density is fitted; it is log-linear between them.',
  ),
  prior_factor: priorFactor(2.5),
  smoothness_km: smoothness,
});

const coefficient = z.union([
  z.string().max(100),
  z.strictObject({
    name: z.string().max(100),
    prior_factor: priorFactor(COEFFICIENT_PRIOR_FACTOR),
  }),
]);

const againstTime = {
  quiet_until: utcSchema
    .optional()
    .describe(
      'Until then the ionosphere is taken as known: by default, until the first flare or for a tenth of the run.',
    ),
  step_s: z.number().positive().optional().describe('Between fitted times.'),
};

const simulate = z.strictObject({
  nitric_oxide: neutralsSchema.shape.nitric_oxide.unwrap().optional(),
  coefficients: coefficientsSchema.optional(),
  ionosphere: ionosphereSchema.unwrap().optional(),
  noise_db: z.number().min(0).max(20).default(0.3),
  noise_deg: z.number().min(0).max(90).default(3),
  seed: z.int().min(0).default(1),
});

const otherDay = z.strictObject({
  time: timeSchema,
  sun: sunSchema.optional().describe("By default, the first day's F10.7 with no flares."),
  links: z.array(linkSchema).min(1).max(LIMITS.links),
});

export const fitSchema = z.strictObject({
  nitric_oxide: nitricOxide
    .optional()
    .describe("One profile for all paths, from the scenario's own."),
  coefficients: z
    .array(coefficient)
    .max(MOST_COEFFICIENTS)
    .optional()
    .describe('Named coefficients of the mechanism; a factor on each is fitted.'),
  wait: z.strictObject(againstTime).optional().describe('h′ and β against time.'),
  electrons: z
    .strictObject({ heights_km: heightsKmSchema, smoothness_km: smoothness, ...againstTime })
    .optional()
    .describe('N(h) against time.'),
  use: z
    .enum(['both', 'amplitude', 'phase'])
    .default('both')
    .describe('Of what the recordings hold.'),
  phase_drift: z.boolean().default(false).describe('Also fits a steady drift of each phase.'),
  clock_offset: z
    .union([
      z.boolean(),
      z.strictObject({
        most_s: z
          .number()
          .positive()
          .max(6 * 3600),
      }),
    ])
    .default(false)
    .describe("Also fits each receiver's clock, by default within 45 minutes."),
  other_days: z
    .array(otherDay)
    .max(MOST_DAYS)
    .default([])
    .describe('More recordings, fitted together with these.'),
  simulate: simulate
    .optional()
    .describe('Makes noisy recordings from this truth, for the links that have none.'),
});

export type FitSettings = z.output<typeof fitSchema>;
