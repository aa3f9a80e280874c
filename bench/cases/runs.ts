// Whole runs of the command, against limits of time and memory.
import { exampleScenario, type Scenario } from '../../index.js';
import { NAA_TO_TUNIS } from '../../validation/recordings.js';
import { commandCost, limitRow } from '../command.js';
import type { Cost } from '../measure.js';
import type { Case } from '../row.js';

/** For a quick trial: ten minutes at noon, with no spin-up. */
const BRIEFLY = { start: '2012-06-16T12:00Z', end: '2012-06-16T12:10Z', spin_up_h: 0 };

function runCase(
  name: string,
  title: string,
  scenario: Scenario | string,
  runs: number,
  limit: Partial<Cost>,
): Case {
  return {
    name,
    rows(quick) {
      const input =
        quick && typeof scenario !== 'string' ? { ...scenario, time: BRIEFLY } : scenario;
      return [limitRow(title, commandCost(input, { runs: quick ? 1 : runs }), limit)];
    },
  };
}

const THIRTY_ION: Scenario = {
  time: { start: '2020-03-21T00:00Z', end: '2020-03-22T00:00Z' },
  mechanism: 'thirty-ion',
  sites: [{ lat: 40.015, lon: -105.27 }],
};

export const runs: readonly Case[] = [
  runCase('thirty-ion', 'One column, 24 h', THIRTY_ION, 7, { seconds: 3 }),
  runCase('sales-1963', 'An eclipse, 315 km', exampleScenario('sales-1963'), 5, {
    seconds: 3,
    megabytes: 300,
  }),
  runCase('naa-tunis', '24 h, default threads', NAA_TO_TUNIS, 1, { seconds: 120, megabytes: 500 }),
];
