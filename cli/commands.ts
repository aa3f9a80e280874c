// The short commands: `examples`, `reflect` and `field`.
import { existsSync, realpathSync } from 'node:fs';
import { parse } from 'yaml';
import { SHIPPED_MECHANISMS } from '../chemistry/shipped.js';
import { InputError, quote } from '../common/errors.js';
import { suggest } from '../common/suggest.js';
import { exampleNames, exampleScenario } from '../scenarios/examples.js';
import { field } from '../scenarios/standalone/field.js';
import { isLmpInput, lmpField } from '../scenarios/standalone/lmp.js';
import { reflect } from '../scenarios/standalone/reflect.js';
import { checkOutputs, readText, replaceFiles } from './files.js';

export function examplesCommand({ name, mechanism }: { name?: string; mechanism?: string }): void {
  if (mechanism !== undefined) process.stdout.write(shippedMechanism(mechanism));
  else if (name === undefined) listExamples();
  else if (SHIPPED_MECHANISMS.has(name))
    throw new InputError(`${name} is a mechanism`, `Print it with --mechanism ${name}.`);
  else process.stdout.write(exampleScenario(name));
}

function shippedMechanism(name: string): string {
  const text = SHIPPED_MECHANISMS.get(name);
  if (text !== undefined) return text;
  throw new InputError(
    `there is no shipped mechanism ${quote(name)}`,
    suggest(name, [...SHIPPED_MECHANISMS.keys()]),
  );
}

function listExamples(): void {
  for (const each of exampleNames()) {
    const { title } = parse(exampleScenario(each)) as { title: string };
    console.log(`${each.padEnd(15)}${title}`);
  }
}

function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);
}

export interface FileArguments {
  readonly file: string;
  readonly out?: string;
}

/** A command that reads one file and gives JSON, on standard output or in `out`. */
export function jsonCommand(solve: (text: string, file: string) => object | Promise<object>) {
  return async ({ file, out }: FileArguments): Promise<void> => {
    if (out !== undefined) checkOutputs([out]);
    if (out !== undefined && isSameFile(file, out))
      throw new InputError('the output would replace the input', 'Choose another --out.', { file });
    const json = `${JSON.stringify(await solve(readText(file), file))}\n`;
    if (out === undefined) process.stdout.write(json);
    else await replaceFiles(new Map([[out, [json]]]));
  };
}

export const reflectCommand = jsonCommand(reflect);
export const fieldCommand = jsonCommand((text, file) =>
  isLmpInput(text) ? lmpField(text, file) : field(text, file),
);
