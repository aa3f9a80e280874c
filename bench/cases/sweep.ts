// A sweep on two workers against one, and with ten times the members.
import { availableParallelism } from 'node:os';
import { commandCost } from '../command.js';
import { pinning, type Cost } from '../measure.js';
import { memoryText, raceRow, type Case, type Row } from '../row.js';
import { shortLinks, tenfoldRow } from './scaling.js';

const LEAST_SPEED_UP = 1.7;
/** Memory counts as flat within this factor, which leaves room for the garbage collector. */
const FLAT = 1.2;

function sweepCost(samples: number, hours: number, workers: number, pinned = false): Cost {
  const vary = { 'neutrals.nitric_oxide.scale': { log_uniform: [0.5, 2] } };
  const scenario = JSON.stringify({ ...shortLinks(1, hours), sweep: { samples, vary } });
  return commandCost(scenario, { command: 'sweep', workers, pinned });
}

export const sweep: Case = {
  name: 'sweep',
  rows(quick) {
    const [members, hours] = quick ? [2, 0.05] : [60, 1];
    const [few, many] = [members, 10 * members].map((count) => sweepCost(count, hours, 1));
    const growth = many.megabytes / few.megabytes;
    const onTwo = (count: number, { seconds: alone }: Cost): Row[] => {
      const [name, { seconds }] = [`${count} members on two workers`, sweepCost(count, hours, 2)];
      if (availableParallelism() < 2)
        return [raceRow(name, seconds, 'There is only one core', LEAST_SPEED_UP)];
      const held =
        pinning().length > 0
          ? { name: 'One worker on one core', seconds: sweepCost(count, hours, 1, true).seconds }
          : 'There is no taskset';
      return [
        raceRow(name, seconds, { name: 'One worker', seconds: alone }, LEAST_SPEED_UP),
        raceRow(`${count} members, two cores against one`, seconds, held),
      ];
    };
    return [
      ...onTwo(members, few),
      ...onTwo(10 * members, many),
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
