// The scenario file format.
import { z } from 'zod';
import { SOLVERS } from '../../chemistry/kinetics.js';
import { coefficientsSchema } from '../../chemistry/schema.js';
import { LIMITS } from '../../common/limits.js';
import { addFault } from '../../common/schema-errors.js';
import { versionSchema } from '../../common/schema-parts.js';
import { ACCURACY_NAMES } from '../../propagation/accuracy.js';
import { fitSchema } from './fit.js';
import { ionisationSchema } from './ionisation.js';
import { linkSchema } from './link.js';
import { ionosphereSchema, neutralsSchema } from './medium.js';
import {
  angleSchema,
  dipSchema,
  fileSchema,
  labelSchema,
  latSchema,
  lonSchema,
  teslaSchema,
  utcSchema,
} from './parts.js';
import { sunSchema } from './sun.js';
import { sweepSchema } from './sweep.js';
import { timeSchema } from './time.js';

const MAX_PROFILE_TIMES = 12;

const height = z.number().min(30).max(130);

const heights = z
  .strictObject({
    from_km: height.default(40),
    to_km: height.default(110),
    step_km: z.number().positive().default(1),
  })
  .superRefine(({ from_km: from, to_km: to, step_km: step }, context) => {
    const count = Math.floor((to - from) / step) + 1;
    if (to < from) addFault(context, `${to} km is below from_km`, 'Swap the two.', ['to_km']);
    if (count > LIMITS.heights) {
      addFault(
        context,
        `this gives ${count} heights, and the limit is ${LIMITS.heights}`,
        'Use a longer step.',
        ['step_km'],
      );
    }
  });

const site = z.strictObject({ name: labelSchema.optional(), lat: latSchema, lon: lonSchema });

export const scenarioSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: versionSchema('scenario'),
    title: labelSchema.optional(),
    description: z.string().max(10_000).optional().describe('Shown under the title of the report.'),
    time: timeSchema,
    heights: heights.prefault({}).describe('The heights of density.csv and of the report.'),
    ionosphere: ionosphereSchema,
    mechanism: z
      .union([fileSchema, z.strictObject({ file: fileSchema })])
      .default('five-species-dust')
      .describe('A shipped name, or a file.'),
    coefficients: coefficientsSchema
      .default({})
      .describe("New values for the mechanism's named coefficients."),
    solver: z.enum(SOLVERS).default('rosenbrock'),
    tolerance: z
      .number()
      .min(1e-10)
      .max(1e-2)
      .default(1e-3)
      .describe('Relative, for the rate equations.'),
    accuracy: z
      .enum(ACCURACY_NAMES)
      .default('normal')
      .describe('Of the radio model: columns, segments, modes and times.'),
    sun: sunSchema.prefault({}),
    ionisation: ionisationSchema
      .prefault({})
      .describe('Falling particles, and a table of your own.'),
    neutrals: neutralsSchema.prefault({}),
    magnetic_field: z
      .union([
        z.literal('wmm'),
        z.strictObject({
          b_tesla: teslaSchema,
          dip_deg: dipSchema,
          declination_deg: angleSchema.default(0),
        }),
      ])
      .default('wmm')
      .describe('The World Magnetic Model, or one field everywhere.'),
    links: z.array(linkSchema).max(LIMITS.links).default([]),
    sites: z
      .array(site)
      .max(LIMITS.sites)
      .default([])
      .describe("Columns to report; each link's midpoint is one already."),
    profile_times: z
      .array(utcSchema)
      .max(MAX_PROFILE_TIMES)
      .default([])
      .describe('When to show profiles. By default the run chooses.'),
    sweep: sweepSchema.optional(),
    fit: fitSchema
      .optional()
      .describe('What `dregion fit` fits to the recordings. A run leaves it aside.'),
  })
  .superRefine(({ links, sites }, context) => {
    if (links.length + sites.length === 0)
      addFault(context, 'there is nothing to compute', 'Add one entry under links or under sites.');
  });

/** A scenario as it may be written. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
/** A scenario with its defaults filled in. */
export type Scenario = z.output<typeof scenarioSchema>;
