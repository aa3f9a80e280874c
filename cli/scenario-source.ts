// Finds the scenario that `dregion run` was given, and applies the flags that amend it.
import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, parse, relative } from 'node:path';
import { readDocument, type CheckedDocument } from '../common/document.js';
import { InputError } from '../common/errors.js';
import { suggest } from '../common/suggest.js';
import { exampleNames, exampleScenario } from '../scenarios/examples.js';
import { scenarioSchema, type Scenario } from '../scenarios/schema/scenario.js';
import { storedRun } from '../scenarios/stored-run.js';
import { readText } from './files.js';

export interface InputFlags {
  readonly observed?: string;
  readonly control?: string;
  readonly xrays?: string;
}

export interface ScenarioSource extends CheckedDocument<Scenario> {
  /** Where its relative paths start. */
  readonly folder: string;
  /** Its name without folder or extension. */
  readonly stem: string;
  /** Of the input files, if this repeats a stored run. */
  readonly checksums?: ReadonlyMap<string, string>;
}

function load(argument: string): ScenarioSource {
  const isFile = existsSync(argument) && !statSync(argument).isDirectory();
  if (!isFile && exampleNames().includes(argument)) {
    return {
      ...readDocument(exampleScenario(argument), scenarioSchema, argument),
      folder: '.',
      stem: argument,
    };
  }
  const text = readText(
    argument,
    `Check the path, or name a shipped scenario. ${suggest(argument, exampleNames())}`,
  );
  const document = storedRun(text, argument) ?? readDocument(text, scenarioSchema, argument);
  return { ...document, folder: dirname(argument), stem: parse(argument).name };
}

export function scenarioSource(argument: string, flags: InputFlags): ScenarioSource {
  if (flags.control !== undefined && flags.observed === undefined)
    throw new InputError('--control needs a recording to go with', 'Add --observed FILE.');
  const source = load(argument);
  const { links, sun } = source.value;
  const fromScenario = (path: string): string =>
    isAbsolute(path) ? path : relative(source.folder, path);
  if (flags.xrays !== undefined) {
    sun.xrays.file = fromScenario(flags.xrays);
    sun.flares = [];
  }
  if (flags.observed !== undefined) {
    if (links.length !== 1) {
      throw new InputError(
        `--observed needs a scenario with one link, and this has ${links.length}`,
        'Put "observed" under the link instead.',
        { file: argument },
      );
    }
    const control = flags.control === undefined ? undefined : fromScenario(flags.control);
    links[0].observed = { file: fromScenario(flags.observed), control, clock_offset_s: 0 };
  }
  return source;
}
