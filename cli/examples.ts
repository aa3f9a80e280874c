// `dregion examples`.
import { parse } from 'yaml';
import type { CommandModule } from 'yargs';
import { SHIPPED_MECHANISMS } from '../chemistry/shipped.js';
import { InputError, quote } from '../common/errors.js';
import { suggest } from '../common/suggest.js';
import { exampleNames, exampleScenario } from '../scenarios/examples.js';
import { textOption } from './options.js';

interface ExamplesArguments {
  readonly name?: string;
  readonly mechanism?: string;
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

function print({ name, mechanism }: ExamplesArguments): void {
  if (mechanism !== undefined) process.stdout.write(shippedMechanism(mechanism));
  else if (name === undefined) listExamples();
  else if (SHIPPED_MECHANISMS.has(name))
    throw new InputError(`${name} is a mechanism`, `Print it with --mechanism ${name}.`);
  else process.stdout.write(exampleScenario(name));
}

export const examplesCommand: CommandModule<object, ExamplesArguments> = {
  command: 'examples [name]',
  describe: 'List the shipped scenarios, or print one to start from',
  builder: (command) =>
    command
      .positional('name', { type: 'string', describe: 'The scenario to print' })
      .option('mechanism', {
        ...textOption(`Print a mechanism instead: ${[...SHIPPED_MECHANISMS.keys()].join(', ')}`),
        conflicts: 'name',
      }),
  handler: print,
};
