// Ten times the work, against the work once.
import { range } from '../../common/series.js';
import { formatUtc } from '../../common/time.js';
import type { Scenario } from '../../index.js';
import { commandCost, costText } from '../command.js';
import type { Cost } from '../measure.js';
import type { Case, Row } from '../row.js';

export const LARGEST_RATIO = 11;
const START_S = Date.parse('2020-03-21T00:00Z') / 1000;

export function tenfoldRow(name: string, once: Cost, tenfold: Cost): Row {
  const ratio = tenfold.seconds / once.seconds;
  return {
    name,
    own: costText(tenfold),
    peer: `A tenth of it: ${costText(once)}`,
    ratio,
    target: `ratio ≤ ${LARGEST_RATIO}`,
    met: ratio <= LARGEST_RATIO,
  };
}

/** Paths of about 300 km. Each has a transmitter of its own, so that they share no work. */
export function shortLinks(count: number, hours: number): Scenario {
  return {
    time: { start: formatUtc(START_S), end: formatUtc(START_S + 3600 * hours), spin_up_h: 0 },
    mechanism: 'three-species',
    accuracy: 'coarse',
    links: range(0, count - 1, 1).map((i) => ({
      transmitter: { lat: 40, lon: -100 + i, frequency_khz: 24 },
      receiver: { lat: 42.7, lon: -100 + i },
      ground: 'land',
    })),
  };
}

export const scaling: Case = {
  name: 'scaling',
  rows(quick) {
    const hours = quick ? 0.2 : 24;
    const cost = (links: number, times: number): Cost =>
      commandCost(shortLinks(links, times * hours), { workers: 1 });
    const once = commandCost(shortLinks(1, hours), { workers: 1, runs: quick ? 1 : 3 });
    return [
      tenfoldRow('Ten times the duration', once, cost(1, 10)),
      tenfoldRow('Ten times the links', once, cost(10, 1)),
    ];
  },
};
