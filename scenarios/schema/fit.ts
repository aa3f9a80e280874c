// The keys of a scenario's `fit` block.
import * as z from 'zod';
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
    .describe('The factor by which the first guess may be off, at 68%.');

const smoothness = z
  .number()
  .min(0)
  .max(100)
  .default(8)
  .describe('Errors of the first guess are alike over about this range of heights.');

const nitricOxide = z.strictObject({
  heights_km: heightsKmSchema.describe(
    'Where NO is fitted, in increasing order; it is log-linear between them. A fit takes up to 40, from 40 to 110 km.',
  ),
  add_heights: z
    .boolean()
    .default(true)
    .describe(
      'Adds heights 5 km apart until they span about 65 to 95 km, all of which the signal sees. Without them, the end heights answer for all beyond.',
    ),
  prior_factor: priorFactor(2.5),
  smoothness_km: smoothness,
});

const coefficient = z.union([
  z.string().max(100),
  z.strictObject({
    name: z.string().max(100).describe('As in the mechanism.'),
    prior_factor: priorFactor(COEFFICIENT_PRIOR_FACTOR),
  }),
]);

const againstTime = {
  quiet_until: utcSchema
    .optional()
    .describe(
      'Until then the ionosphere is taken as known: by default, until the first flare or for a tenth of the run.',
    ),
  step_s: z
    .number()
    .positive()
    .optional()
    .describe(
      "Between fitted times, rounded to the run's steps. By default it is the shortest that keeps to 200 unknowns.",
    ),
};

const simulate = z.strictObject({
  nitric_oxide: neutralsSchema.shape.nitric_oxide
    .unwrap()
    .optional()
    .describe("The true NO, if not the scenario's own."),
  coefficients: coefficientsSchema
    .optional()
    .describe("The true rate laws, if not the scenario's own."),
  ionosphere: ionosphereSchema
    .unwrap()
    .optional()
    .describe("The true ionosphere, if not the scenario's own."),
  noise_db: z
    .number()
    .min(0)
    .max(20)
    .default(0.3)
    .describe('The standard deviation of the white noise in amplitude.'),
  noise_deg: z
    .number()
    .min(0)
    .max(90)
    .default(3)
    .describe('The standard deviation of the white noise in phase.'),
  seed: z.int().min(0).default(1).describe('The same seed gives the same recordings.'),
});

const otherDay = z.strictObject({
  time: timeSchema.describe("That day's span."),
  sun: sunSchema.optional().describe("By default, the first day's F10.7 with no flares."),
  links: z
    .array(linkSchema)
    .min(1)
    .max(LIMITS.links)
    .describe("That day's links, with their recordings."),
});

export const fitSchema = z.strictObject({
  nitric_oxide: nitricOxide
    .optional()
    .describe("Fits one profile of daytime NO for all paths, starting from the scenario's own."),
  coefficients: z
    .array(coefficient)
    .max(MOST_COEFFICIENTS)
    .optional()
    .describe('Named coefficients of the mechanism; a factor on each is fitted.'),
  wait: z.strictObject(againstTime).optional().describe('Fits h′ and β against time.'),
  electrons: z
    .strictObject({
      heights_km: heightsKmSchema.describe('Where N is fitted, chosen as for NO.'),
      smoothness_km: smoothness,
      ...againstTime,
    })
    .optional()
    .describe('Fits N(h) against time.'),
  use: z
    .enum(['both', 'amplitude', 'phase'])
    .default('both')
    .describe('Which quantities of the recordings are fitted.'),
  phase_drift: z.boolean().default(false).describe('Also fits a steady drift of each phase.'),
  clock_offset: z
    .union([
      z.boolean(),
      z.strictObject({
        most_s: z
          .number()
          .positive()
          .max(6 * 3600)
          .describe('The largest error to look for, either way.'),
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
