import * as z from 'zod';
import { checkInOrder, utcSchema } from './parts.js';

export const timeSchema = z
  .strictObject({
    start: utcSchema.describe('The first output time.'),
    end: utcSchema.describe('The end of the run.'),
    step_s: z
      .number()
      .min(0.001)
      .default(60)
      .describe('Between outputs. The solver chooses its own steps.'),
    spin_up_h: z
      .number()
      .min(0)
      .max(240)
      .default(24)
      .describe(
        'The chemistry is followed for this long before the start; 0 starts from equilibrium.',
      ),
  })
  .superRefine(({ start, end }, context) => {
    checkInOrder(context, [
      ['start', start],
      ['end', end],
    ]);
  });
