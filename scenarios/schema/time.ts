import { z } from 'zod';
import { checkInOrder, utcSchema } from './parts.js';

export const timeSchema = z
  .strictObject({
    start: utcSchema,
    end: utcSchema,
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
      .describe('Followed before the start; 0 starts from equilibrium.'),
  })
  .superRefine(({ start, end }, context) => {
    checkInOrder(context, [
      ['start', start],
      ['end', end],
    ]);
  });
