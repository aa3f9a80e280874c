// The time that reading takes, for a few days and for a month of samples 1 s apart.
import { SECONDS_PER_DAY, formatUtc } from '../../common/time.js';
import { readRecording } from '../../observations/recording.js';
import { timed } from '../measure.js';
import { timeText, type Case } from '../row.js';
import { LARGEST_RATIO } from './scaling.js';

const FIRST_DAY_S = Date.UTC(2016, 6, 1) / 1000;

/** From -1 to 1: a daily swing, with noise. */
function signalAt(second: number): number {
  return 0.9 * Math.sin((2 * Math.PI * second) / SECONDS_PER_DAY) + 0.01 * Math.sin(second ** 2);
}

/** One day's header, and its row for a second of the day. */
const FORMATS = {
  'SID monitor': {
    header: (date: string) => `# UTC_StartTime = ${date} 00:00:00\n# MonitorID = S-0001\n`,
    row: (second: number) =>
      `YYYY-MM-DD ${formatUtc(second).slice(11, 19)}, ${(4 * signalAt(second)).toFixed(3)}\n`,
  },
  UltraMSK: {
    header: (date: string) => `% UltraMSK: 1\n% Date: ${date}\n% Output Format: Polar\n`,
    row: (second: number) =>
      `${second.toFixed(3)} ${(8 * signalAt(second) - 50).toFixed(2)} ${(170 * signalAt(second)).toFixed(2)}\n`,
  },
};

type Layout = (typeof FORMATS)['UltraMSK'];

function fileOf({ header, row }: Layout, days: number): Uint8Array {
  const rows = Array.from({ length: SECONDS_PER_DAY }, (_, second) => row(second)).join('');
  const dates = Array.from({ length: days }, (_, day) =>
    formatUtc(FIRST_DAY_S + day * SECONDS_PER_DAY).slice(0, 10),
  );
  return Buffer.concat(
    dates.map((date) => Buffer.from(header(date) + rows.replaceAll('YYYY-MM-DD', date))),
  );
}

function secondsToRead(format: string, layout: Layout, days: number): number {
  const bytes = fileOf(layout, days);
  const { value, seconds } = timed(() => readRecording(bytes, format));
  if (value.timesS.length !== days * SECONDS_PER_DAY) throw new Error(`${format}: rows were lost`);
  return seconds;
}

export const reading: Case = {
  name: 'reading',
  rows: (quick) =>
    Object.entries(FORMATS).map(([format, layout]) => {
      const [few, many] = (quick ? [1, 2] : [3, 30]).map((days) =>
        secondsToRead(format, layout, days),
      );
      return {
        name: `30 days at 1 s, ${format}`,
        own: timeText(many),
        peer: `3 days: ${timeText(few)}`,
        ratio: many / few,
        target: `ratio ≤ ${LARGEST_RATIO}`,
        met: many / few <= LARGEST_RATIO,
      };
    }),
};
