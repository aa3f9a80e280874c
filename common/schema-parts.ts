// Pieces that several file formats share.
import * as z from 'zod';
import { LIMITS } from './limits.js';
import { addFault } from './schema-errors.js';

/** The `version` key of a stored format. Every format is at version 1. */
export function versionSchema(format: string): z.ZodDefault<z.ZodInt> {
  const remedy = `This release reads ${format} files of version 1; a later one may need an upgrade.`;
  return z
    .int()
    .superRefine((version, context) => {
      if (version !== 1) addFault(context, `version ${version} is unknown`, remedy);
    })
    .default(1)
    .describe('The version of the file format.');
}

export const heightsKmSchema = z.array(z.number().min(0).max(1000)).min(2).max(LIMITS.heights);

/** A check that `heights_km` increases and that each named list is as long. */
export function checkHeightTable<Key extends string>(...keys: Key[]) {
  return (
    table: { heights_km: number[] } & Partial<Record<Key, number[]>>,
    context: z.core.$RefinementCtx,
  ): void => {
    const heights = table.heights_km;
    const at = heights.findIndex((height, i) => i > 0 && height <= heights[i - 1]);
    if (at >= 0) {
      const problem = `${heights[at]} km follows ${heights[at - 1]} km`;
      addFault(context, problem, 'List the heights in increasing order.', ['heights_km', at]);
    }
    for (const key of keys) {
      const count = table[key]?.length ?? heights.length;
      if (count === heights.length) continue;
      const problem = `there are ${count} values for ${heights.length} heights`;
      addFault(context, problem, 'Give one value for each height.', [key]);
    }
  };
}
