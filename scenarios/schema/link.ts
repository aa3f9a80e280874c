import { z } from 'zod';
import { LIMITS } from '../../common/limits.js';
import { RECORDING_FORMATS } from '../../observations/recording.js';
import { METHODS } from '../../propagation/accuracy.js';
import { dataFilesSchema } from './data-files.js';
import {
  angleSchema,
  antennaHeightSchema,
  checkStartsKm,
  conductivitySchema,
  frequencySchema,
  labelSchema,
  latSchema,
  lonSchema,
  permittivitySchema,
} from './parts.js';

const transmitter = z.strictObject({
  name: labelSchema.optional().describe('A listed call sign fills in the keys that are left out.'),
  lat: latSchema.optional(),
  lon: lonSchema.optional(),
  frequency_khz: frequencySchema(1000).optional(),
  power_kw: z
    .number()
    .positive()
    .max(1e6)
    .optional()
    .describe('Radiated; 1 kW if neither given nor listed.'),
  antenna: z
    .union([z.literal('vertical'), z.strictObject({ horizontal_bearing_deg: angleSchema })])
    .optional()
    .describe(
      'A vertical dipole (the default), or a horizontal one along a bearing from true north.',
    ),
  height_km: antennaHeightSchema.unwrap().optional(),
});

const receiver = z.strictObject({
  lat: latSchema,
  lon: lonSchema,
  antenna: z
    .enum(['whip', 'loop', 'perpendicular-loop'])
    .default('whip')
    .describe('A vertical whip, a loop in the plane of the path, or a loop across it.'),
  height_km: antennaHeightSchema,
});

const surface = z.enum(['sea', 'land', 'ice']);
const constants = {
  conductivity_s_per_m: conductivitySchema,
  relative_permittivity: permittivitySchema,
};
const start = { start_km: z.number().min(0).max(40_000) };

const ground = z.union([
  z.enum(['map', ...surface.options]),
  z.strictObject(constants),
  z
    .array(
      z.union([z.strictObject({ ...start, ...constants }), z.strictObject({ ...start, surface })]),
    )
    .min(1)
    .max(LIMITS.segments)
    .superRefine(checkStartsKm),
]);

const observed = z.strictObject({
  file: dataFilesSchema.describe('Several files join into one series.'),
  control: dataFilesSchema.optional().describe('The same receiver on an undisturbed day.'),
  format: z.enum(RECORDING_FORMATS).optional().describe('By default, recognised from the content.'),
  clock_offset_s: z.number().min(-1e6).max(1e6).default(0).describe("Added to the file's times."),
});

export const linkSchema = z.strictObject({
  name: labelSchema.optional(),
  transmitter: z
    .union([z.string().max(100), transmitter])
    .describe('A call sign, or a description.'),
  receiver,
  waves: z.enum(['total', 'sky']).default('total').describe('With or without the ground wave.'),
  method: z
    .enum(METHODS)
    .default('auto')
    .describe('Hops near the transmitter and modes far from it, or just one of them.'),
  ground: ground
    .default('map')
    .describe('From the map, one kind all the way, or a list of stretches.'),
  observed: observed.optional().describe('A recording to compare with.'),
});

export type LinkSettings = z.output<typeof linkSchema>;
