// `dregion run`.
import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../common/errors.js';
import { densityCsvParts, signalCsvParts } from '../reports/csv.js';
import { reportHtml } from '../reports/html.js';
import type { Results } from '../scenarios/results.js';
import { runChecked } from '../scenarios/run.js';
import { checkOutputs, readBytes, replaceFiles } from './files.js';
import { progressDisplay } from './progress.js';
import { scenarioOrRecording, type InputFlags, type ScenarioSource } from './scenario-source.js';
import { threadedExecutor } from './threads.js';

const OUTPUTS = ['report.html', 'results.json', 'signal.csv', 'density.csv'];

export interface RunArguments extends InputFlags {
  readonly scenario: string;
  readonly out?: string;
  readonly workers?: number;
}

async function compute(
  source: ScenarioSource,
  outputs: readonly string[],
  workers: number | undefined,
): Promise<Results> {
  const overwritten = outputs.filter((path) => existsSync(path)).map((path) => realpathSync(path));
  const readFile = (file: string, limitBytes: number): Uint8Array => {
    const path = resolve(source.folder, file);
    if (existsSync(path) && overwritten.includes(realpathSync(path))) {
      throw new InputError(
        'this input would be overwritten by the output',
        'Choose another --out.',
        { file },
      );
    }
    return readBytes(path, limitBytes);
  };
  const progress = progressDisplay();
  const executor = threadedExecutor(workers);
  try {
    return await runChecked(source, { readFile, onProgress: progress.show }, executor);
  } finally {
    progress.close();
    await executor.close();
  }
}

export async function runCommand(args: RunArguments): Promise<void> {
  const source = await scenarioOrRecording(args.scenario, args, args.out);
  const outputs = OUTPUTS.map((name) => join(args.out ?? join('out', source.stem), name));
  checkOutputs(outputs);
  const results = await compute(source, outputs, args.workers);

  const changed = results.inputs.filter(
    ({ file, sha256 }) => (source.checksums?.get(file) ?? sha256) !== sha256,
  );
  for (const warning of [
    ...results.warnings,
    ...changed.map(({ file }) => `${file} has changed since the stored run.`),
  ]) {
    console.error(`warning: ${warning}`);
  }
  const contents = [
    [await reportHtml(results)],
    [JSON.stringify(results), '\n'],
    signalCsvParts(results),
    densityCsvParts(results),
  ];
  await replaceFiles(new Map(outputs.map((path, i) => [path, contents[i]])));
  console.log(resolve(outputs[0]));
}
