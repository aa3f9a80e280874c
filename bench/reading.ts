// The time and memory that reading takes, for a few days and for a month of samples 1 s apart.
import { SECONDS_PER_DAY, formatUtc } from '../common/time.js';
import { readRecording } from '../observations/recording.js';

export interface ReadingCost {
  readonly format: string;
  readonly days: number;
  readonly fileMegabytes: number;
  readonly cpuSeconds: number;
  /** The peak of the whole process so far, the file included. */
  readonly peakMegabytes: number;
}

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

function fileOf({ header, row }: (typeof FORMATS)['UltraMSK'], days: number): Uint8Array {
  const rows = Array.from({ length: SECONDS_PER_DAY }, (_, second) => row(second)).join('');
  const dates = Array.from({ length: days }, (_, day) =>
    formatUtc(FIRST_DAY_S + day * SECONDS_PER_DAY).slice(0, 10),
  );
  return Buffer.concat(
    dates.map((date) => Buffer.from(header(date) + rows.replaceAll('YYYY-MM-DD', date))),
  );
}

/** Makes and reads 3 and then 30 days in each of two formats. */
export function readingCosts(): ReadingCost[] {
  return [3, 30].flatMap((days) =>
    Object.entries(FORMATS).map(([format, layout]) => {
      const bytes = fileOf(layout, days);
      const before = process.cpuUsage();
      const { timesS } = readRecording(bytes, format);
      const { user, system } = process.cpuUsage(before);
      if (timesS.length !== days * SECONDS_PER_DAY) throw new Error(`${format}: rows were lost`);
      return {
        format,
        days,
        fileMegabytes: bytes.length / 1e6,
        cpuSeconds: (user + system) / 1e6,
        peakMegabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
      };
    }),
  );
}
