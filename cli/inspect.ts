// `dregion inspect`.
import type { CommandModule } from 'yargs';
import { InputError } from '../common/errors.js';
import { chooseChannel, contradicts, describeChannel } from '../observations/channels.js';
import { nameOfAll } from '../observations/data-file.js';
import { parseFrequencyKhz } from '../observations/formats/header.js';
import { describeContent, readDataFiles, type Content } from '../observations/inspection.js';
import { plainTable } from '../observations/plain-table.js';
import { loadNamed, moreFiles, takingMoreFiles } from './data-files.js';
import { textOption } from './options.js';

const DESCRIPTION = 'Say what a VLF or x-ray file holds, and what looks wrong';
const LABEL_WIDTH = 11;
const CHUNK_CHARACTERS = 1 << 16;

interface InspectArguments {
  readonly file: string;
  readonly csv?: boolean;
  readonly station?: string;
}

function chosen(contents: readonly Content[], station: string | undefined, file: string): Content {
  const recordings = contents.filter((content) => 'format' in content);
  if (recordings.length === 0) return contents[0];
  const frequencyKhz = parseFrequencyKhz(station ?? '');
  const wanted = frequencyKhz === undefined ? { station } : { frequencyKhz };
  try {
    const recording = recordings[chooseChannel(recordings, wanted, { file })];
    if (!contradicts(recording, wanted)) return recording;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problem, `Use --station. ${error.remedy}`, error.place);
  }
  throw new InputError(
    `the file holds only ${describeChannel(recordings[0])}`,
    'Leave out --station.',
    { file },
  );
}

function descriptionText(content: Content): string {
  const { facts, warnings } = describeContent(content);
  const notes =
    warnings.length > 0
      ? ['Warnings', ...warnings.map((each) => `- ${each}`)]
      : ['Nothing looks wrong.'];
  return [...facts.map(([label, text]) => label.padEnd(LABEL_WIDTH) + text), ...notes].join('\n');
}

/** Waits for each chunk to be taken, so that a slow reader does not fill the memory. */
async function print(lines: Iterable<string>): Promise<void> {
  const write = (text: string): Promise<unknown> =>
    new Promise((resolve) => process.stdout.write(text, resolve));
  let pending = '';
  for (const line of lines) {
    pending += line;
    if (pending.length < CHUNK_CHARACTERS) continue;
    const error = await write(pending);
    if (error) return;
    pending = '';
  }
  await write(pending);
}

export const inspectCommand: CommandModule<object, InspectArguments> = {
  command: 'inspect <file>',
  describe: DESCRIPTION,
  builder: (command) =>
    takingMoreFiles(command, `$0 inspect <file> [more files..]\n\n${DESCRIPTION}`)
      .positional('file', {
        type: 'string',
        demandOption: true,
        describe: 'A recording, a GOES file or a flare list. Several join into one series',
      })
      .option('csv', { type: 'boolean', describe: 'Print the data as a plain table instead' })
      .option('station', textOption('The call sign or kHz of one of the stations in the file')),
  async handler(args) {
    const paths = [args.file, ...moreFiles(args)];
    const all = await readDataFiles(loadNamed(paths));
    const takesOne = args.csv === true || args.station !== undefined;
    const contents = takesOne ? [chosen(all, args.station, nameOfAll(paths))] : all;
    if (!args.csv) {
      console.log(contents.map(descriptionText).join('\n\n'));
      return;
    }
    for (const warning of contents[0].warnings) console.error(`warning: ${warning}`);
    await print(plainTable(contents[0]));
  },
};
