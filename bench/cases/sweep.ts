// A sweep on two workers against one, and with ten times the members.
import { availableParallelism } from 'node:os';
import { commandCost } from '../command.js';
import type { Cost } from '../measure.js';
import { memoryText, raceRow, type Case, type Row } from '../row.js';
import { shortLinks, tenfoldRow } from './scaling.js';

const LEAST_SPEED_UP = 1.7;
/** Memory counts as flat within this factor, which leaves room for the garbage collector. */
const FLAT = 1.2;

function sweepCost(samples: number, hours: number, workers: number): Cost {
  const vary = { 'neutrals.nitric_oxide.scale': { log_uniform: [0.5, 2] } };
  const scenario = JSON.stringify({ ...shortLinks(1, hours), sweep: { samples, vary } });
  return commandCost(scenario, { command: 'sweep', workers });
}

export const sweep: Case = {
  name: 'sweep',
  rows(quick) {
    const [members, hours] = quick ? [2, 0.05] : [60, 1];
    const [few, many] = [members, 10 * members].map((count) => sweepCost(count, hours, 1));
    const growth = many.megabytes / few.megabytes;
    const onTwo = (count: number, { seconds }: Cost): Row =>
      raceRow(
        `${count} members on two workers`,
        sweepCost(count, hours, 2).seconds,
        availableParallelism() > 1 ? { name: 'One worker', seconds } : 'There is only one core',
        LEAST_SPEED_UP,
      );
    return [
      onTwo(members, few),
      onTwo(10 * members, many),
      tenfoldRow('Ten times the members', few, many),
      {
        name: 'Their memory',
        own: memoryText(many.megabytes),
        peer: `A tenth of it: ${memoryText(few.megabytes)}`,
        ratio: growth,
        target: `ratio ≤ ${FLAT}`,
        met: growth <= FLAT,
      },
    ];
  },
};
