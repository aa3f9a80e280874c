// Whole fits of seven heights to a simulated six-hour sunrise.
import { SUNRISES, twinOf } from '../../validation/twins.js';
import { commandCost, limitRow } from '../command.js';
import type { Case, Row } from '../row.js';

const LIMITS_S: Record<keyof typeof SUNRISES, number> = { '200 km': 30, '3000 km': 180 };

export const fit: Case = {
  name: 'fit',
  async rows(quick) {
    const rows: Row[] = [];
    for (const path of quick ? (['200 km'] as const) : (['200 km', '3000 km'] as const)) {
      const cost = commandCost(await twinOf(SUNRISES[path], 1), { command: 'fit' });
      rows.push(limitRow(`Seven heights, ${path}`, cost, { seconds: LIMITS_S[path] }));
    }
    return rows;
  },
};
