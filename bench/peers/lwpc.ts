// Runs the US Navy's LWPC 2.1 as a peer: writes its input decks, and reads its logs.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../common/errors.js';
import type { FieldPattern, Waveguide } from '../../index.js';
import { inTemporaryFolder, timed } from '../measure.js';

export interface Lwpc {
  readonly executable: string;
  readonly dataFolder: string;
}

/** Waveguides of Wait profiles, which are all that a deck can list. */
export type WaitGuide = Pick<Waveguide, 'frequency_hz'> & {
  readonly segments: Extract<Waveguide['segments'][number], { hprime_km: number }>[];
};

export const LWPC_ABSENT = 'LWPC not run: `LWPC_BIN` is not set';
/** LWPC's distances are the multiples of this. */
export const STEP_KM = 20;

/** The ground map and the list of transmitters. They are copied, since LWPC adds to the list. */
const DATA_FILES = ['cond$d.dat', 'xmtr.lis'];
const DATA_NEAR_EXECUTABLE = ['data', 'LWPCv21/data', '../LWPCv21/data'];
const GAUSS_PER_TESLA = 1e4;
/** Of CPU time. On some decks LWPC never ends. */
const LONGEST_RUN_S = 20;

export function findLwpc(): Lwpc | undefined {
  const { LWPC_BIN, LWPC_DATA } = process.env;
  if (!LWPC_BIN) return undefined;
  const executable = resolve(LWPC_BIN);
  if (!existsSync(executable)) {
    throw new InputError(`LWPC_BIN is ${LWPC_BIN}, which does not exist`, 'Correct or unset it.');
  }
  const folders = LWPC_DATA
    ? [resolve(LWPC_DATA)]
    : DATA_NEAR_EXECUTABLE.map((folder) => resolve(dirname(executable), folder));
  const dataFolder = folders.find((each) => DATA_FILES.every((f) => existsSync(join(each, f))));
  if (dataFolder === undefined) {
    throw new InputError(
      `LWPC's ${DATA_FILES.join(' and ')} are not in ${folders.join(' or ')}`,
      'Set LWPC_DATA to their folder.',
    );
  }
  return { executable, dataFolder };
}

/** Stock settings, with LWPC's own ground, field and ionosphere. Its longitudes run west. */
export function pathDeck(
  callSign: string,
  receiver: { lat: number; lon: number },
  lengthKm: number,
  time: Date,
): string[] {
  const [, day, month, year, clock] = time.toUTCString().split(' ');
  return [
    `tx-data ${callSign}`,
    `ionosphere lwpm ${month}/${day}/${year} ${clock.slice(0, 5)}`,
    `receivers ${receiver.lat} ${-receiver.lon}`,
    `range-max ${STEP_KM * Math.ceil(lengthKm / STEP_KM)}`,
  ];
}

/** 1 kW into the stated segments, at the reference settings that docs/performance.md lists. */
export function referenceDeck({ frequency_hz, segments }: WaitGuide, lengthKm: number): string[] {
  // Any code above 0 makes LWPC take the values after it, and not those of its own maps.
  // Segments with the same code for their ionosphere would share the first one's profile.
  const groundCode = 1;
  return [
    `tx-data bench ${frequency_hz / 1000} 0 0 1 0 0 0`,
    'ionosphere lwpm day',
    'bearings 90',
    `range-max ${lengthKm}`,
    'namelist',
    ' &datum atnmax=200, mf_range=20,60,30,40,-12,-6, select_hgts=1e4,1e-4 /',
    ...(segments.length > 1 ? ['mc-options full-wave 0 true'] : []),
    'preseg',
    ...segments.map((each, i) =>
      [
        ...[each.start_km, each.azimuth_deg, each.dip_deg, each.b_tesla * GAUSS_PER_TESLA],
        ...[groundCode, each.ground_conductivity_s_per_m, each.ground_relative_permittivity],
        ...[i + 1, each.beta_per_km, each.hprime_km],
      ].join(' '),
    ),
    '40000',
  ];
}

/** The log's table has up to three points to a line, each in columns 7, 10 and 10 wide. */
function patternIn(log: string): FieldPattern | undefined {
  const table = /dist +amplitude +phase.*\n((?:[ \d.-]+\n)+)/.exec(log)?.[1] ?? '';
  const points = [...table.matchAll(/(.{7})(.{10})(.{10})/g)]
    .map((match) => match.slice(1).map(Number))
    .filter(([km]) => km > 0)
    .sort(([a], [b]) => a - b);
  if (points.length === 0) return undefined;
  const [distance_km, amplitude_db_uv_per_m, phase_deg] = [0, 1, 2].map((column) =>
    points.map((point) => point[column]),
  );
  return { distance_km, amplitude_db_uv_per_m, phase_deg };
}

/**
 * Runs each deck as a new process with no saved modes, and times them all together. A deck on which
 * LWPC fails gives no pattern; it is an error only if all do.
 */
export function runLwpc(
  { executable, dataFolder }: Lwpc,
  decks: readonly string[][],
): { seconds: number; patterns: FieldPattern[] } {
  return inTemporaryFolder((parent) => {
    // LWPC learns where its data are from ../LWPCv21/lwpcDAT.loc.
    const cwd = join(parent, 'LWPCv21');
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'lwpcDAT.loc'), './\n');
    for (const file of DATA_FILES) {
      writeFileSync(join(cwd, file), readFileSync(join(dataFolder, file)));
    }
    const names = decks.map((deck, i) => {
      const lines = [`tx run${i}`, ...deck, 'print-lwf 1', 'lwflds', 'start', 'quit', ''];
      writeFileSync(join(cwd, `run${i}.inp`), lines.join('\n'));
      return `run${i}`;
    });
    // A shell starts them: Node is slower to start a process, and LWPC would be charged for it.
    const loop = `ulimit -t ${LONGEST_RUN_S}
      for deck; do "$0" "$deck" >"$deck.out" 2>&1; done`;
    const { seconds } = timed(() =>
      spawnSync('sh', ['-c', loop, executable, ...names], { cwd, stdio: 'ignore' }),
    );
    const textOf = (file: string): string =>
      existsSync(join(cwd, file)) ? readFileSync(join(cwd, file), 'utf8') : '';
    const patterns = names.flatMap((name) => patternIn(textOf(`${name}.log`)) ?? []);
    if (patterns.length === 0) {
      throw new Error(`LWPC gave no field:\n${textOf('run0.inp')}${textOf('run0.out')}`);
    }
    return { seconds, patterns };
  });
}
