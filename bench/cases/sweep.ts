// A sweep on two workers against one, and with ten times the members.
import { availableParallelism } from 'node:os';
import { commandCost } from '../command.js';
import type { Cost } from '../measure.js';
import { memoryText, raceRow, type Case, type Row } from '../row.js';
import { shortLinks, tenfoldRow } from './scaling.js';

const LEAST_SPEED_UP = 1.7;
/** Members enough that starting and warming up each thread hardly count. */
const LONG_SWEEP = 400;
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
    const [members, hours] = quick ? [20, 0.05] : [60, 1];
    const few = sweepCost(members / 10, hours, 1);
    const many = sweepCost(members, hours, 1);
    const growth = many.megabytes / few.megabytes;
    const onTwo = (count: number, { seconds }: Cost): Row =>
      raceRow(
        `${count} members on two workers`,
        sweepCost(count, hours, 2).seconds,
        availableParallelism() > 1 ? { name: 'One worker', seconds } : 'There is only one core',
        LEAST_SPEED_UP,
      );
    return [
      onTwo(members, many),
      ...(quick ? [] : [onTwo(LONG_SWEEP, sweepCost(LONG_SWEEP, hours, 1))]),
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
