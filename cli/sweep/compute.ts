// Runs members, and records those that fail.
import { join } from 'node:path';
import { InputError } from '../../common/errors.js';
import { replaceFiles } from '../files.js';
import type { Crew } from './crew.js';
import {
  failureFile,
  isFinished,
  plannedMembers,
  type PlannedMember,
  type StoredSweep,
} from './folder.js';
import type { Replies } from './worker.js';

async function* chosen(sweep: StoredSweep, indices: Set<number>): AsyncGenerator<PlannedMember> {
  for await (const member of plannedMembers(sweep)) if (indices.has(member.index)) yield member;
}

/** Gives the number that failed. */
export async function compute(
  sweep: StoredSweep,
  indices: readonly number[],
  crew: Crew,
): Promise<number> {
  const { out } = sweep;
  let failed = 0;
  const work = async ({ index, id, scenario }: PlannedMember): Promise<void> => {
    // Another process may have done it in the meantime.
    if (isFinished(out, id)) return;
    const { failure, unwritable } = await crew
      .do('run', { scenario, out, id })
      .catch((error: unknown): Replies['run'] => ({
        failure: { isBadInput: false, message: `its thread stopped: ${String(error)}` },
      }));
    if (unwritable) throw new InputError(...unwritable);
    if (!failure) return;
    failed++;
    console.error(`member ${index + 1} failed: ${failure.message}`);
    await replaceFiles(new Map([[join(out, failureFile(id)), [JSON.stringify(failure), '\n']]]));
  };
  await crew.forEach('members', indices.length, chosen(sweep, new Set(indices)), work);
  return failed;
}
