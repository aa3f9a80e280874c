// Keys that name one data file, or several that join into one series.
import * as z from 'zod';
import { LIMITS } from '../../common/limits.js';
import { fileSchema } from './parts.js';

/** Two files for each day of the longest run. */
const MAX_FILES = 2 * LIMITS.durationDays;

export const dataFilesSchema = z.union([fileSchema, z.array(fileSchema).min(1).max(MAX_FILES)]);

export type DataFiles = z.output<typeof dataFilesSchema>;

/** A list only if there are several. */
export function asDataFiles(paths: readonly string[]): DataFiles {
  return paths.length === 1 ? paths[0] : [...paths];
}
