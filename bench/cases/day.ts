// A whole day of NAA to Boulder, against LWPC run for each minute.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../../common/series.js';
import { formatUtc } from '../../common/time.js';
import type { FieldPattern, Results, Scenario } from '../../index.js';
import { meanGaps } from '../../validation/lwpc.js';
import { commandCost, limitRow, type CommandOptions } from '../command.js';
import { pinning, type Cost } from '../measure.js';
import { LWPC_ABSENT, findLwpc, pathDeck, runLwpc, type Lwpc } from '../peers/lwpc.js';
import { raceRow, withGaps, type Case, type Peer } from '../row.js';

const BOULDER = { lat: 40.015, lon: -105.27 };
const START_S = Date.parse('2020-03-21T00:00Z') / 1000;
const FINEST = { accuracy: 'fine', tolerance: 1e-5 } as const;

type Link = Results['results']['links'][number];

function solve(scenario: Scenario, options: CommandOptions): { cost: Cost; link: Link } {
  const links: Link[] = [];
  const inspect = (folder: string): void => {
    links.push(
      ...(JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8')) as Results).results.links,
    );
  };
  return { cost: commandCost(scenario, { ...options, inspect }), link: links[0] };
}

function levelsOf({ signal }: Link): Omit<FieldPattern, 'distance_km'> {
  return {
    amplitude_db_uv_per_m: [...signal.amplitude_db_uv_per_m],
    phase_deg: [...signal.phase_deg],
  };
}

function lwpcPeer(lwpc: Lwpc, decks: readonly string[][]): Peer {
  const { seconds, patterns } = runLwpc(lwpc, decks);
  const failed = decks.length - patterns.length;
  const note = failed > 0 ? `, of which ${failed} failed` : '';
  return { name: `LWPC, stock, ${decks.length} runs${note}`, seconds };
}

export const day: Case = {
  name: 'naa-boulder',
  rows(quick) {
    const lwpc = findLwpc();
    const minutes = quick ? 5 : 1440;
    const scenario: Scenario = {
      time: {
        start: formatUtc(START_S),
        end: formatUtc(START_S + 60 * minutes),
        ...(quick && { spin_up_h: 0 }),
      },
      links: [{ transmitter: 'NAA', receiver: BOULDER }],
    };
    const { cost, link } = solve(scenario, { runs: quick ? 1 : 3, workers: 1, pinned: true });
    const finest = solve({ ...scenario, ...FINEST }, {}).link;
    const decks = range(0, minutes - 1, 1).map((minute) =>
      pathDeck('NAA', BOULDER, link.length_km, new Date(1000 * (START_S + 60 * minute))),
    );
    const peer = lwpc ? lwpcPeer(lwpc, decks) : LWPC_ABSENT;
    const core = pinning().length > 0 ? 'one core' : 'one worker, not pinned';
    return [
      withGaps(
        raceRow(`${minutes} minutes, ${core}`, cost.seconds, peer, 10),
        meanGaps(levelsOf(link), levelsOf(finest)),
        { db: 0.1, deg: 1 },
        'our finest',
      ),
      limitRow('Its memory', cost, { megabytes: 500 }),
    ];
  },
};
