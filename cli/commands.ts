// The short commands: `examples`, `reflect` and `field`.
import { parse } from 'yaml';
import { SHIPPED_MECHANISMS } from '../chemistry/shipped.js';
import { exampleNames, exampleScenario } from '../scenarios/examples.js';
import { field } from '../scenarios/standalone/field.js';
import { isLmpInput, lmpField } from '../scenarios/standalone/lmp.js';
import { reflect } from '../scenarios/standalone/reflect.js';
import { checkOutputs, readText, replaceFiles } from './files.js';

export function examplesCommand({ name, mechanism }: { name?: string; mechanism?: string }): void {
  if (name !== undefined || mechanism !== undefined) {
    process.stdout.write(SHIPPED_MECHANISMS.get(mechanism ?? '') ?? exampleScenario(name ?? ''));
    return;
  }
  for (const each of exampleNames()) {
    const { title } = parse(exampleScenario(each)) as { title: string };
    console.log(`${each.padEnd(15)}${title}`);
  }
}

/** A command that reads one file and gives JSON, on standard output or in `out`. */
function jsonCommand(solve: (text: string, file: string) => object) {
  return async ({ file, out }: { file: string; out?: string }): Promise<void> => {
    if (out !== undefined) checkOutputs([out]);
    const json = `${JSON.stringify(solve(readText(file), file))}\n`;
    if (out === undefined) process.stdout.write(json);
    else await replaceFiles(new Map([[out, [json]]]));
  };
}

export const reflectCommand = jsonCommand(reflect);
export const fieldCommand = jsonCommand((text, file) =>
  isLmpInput(text) ? lmpField(text, file) : field(text, file),
);
