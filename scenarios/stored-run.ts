// Takes the scenario back out of a results.json, to repeat the run.
import * as z from 'zod';
import { readDocument, type CheckedDocument } from '../common/document.js';
import { InputError } from '../common/errors.js';
import { versionSchema } from '../common/schema-parts.js';
import { scenarioSchema, type Scenario } from './schema/scenario.js';

const storedSchema = z.object({
  version: versionSchema('results'),
  scenario: scenarioSchema,
  fit: z.object({ scenario: scenarioSchema }).optional(),
  inputs: z.array(z.object({ file: z.string(), sha256: z.string() })),
});

/** Undefined if the text is not a results file. To repeat a fit, it takes the one that was fitted. */
export function storedRun(
  text: string,
  file: string,
  repeat: 'run' | 'fit' = 'run',
): (CheckedDocument<Scenario> & { checksums: ReadonlyMap<string, string> }) | undefined {
  if (!/^\s*\{/.test(text) || !/"package_version"\s*:/.test(text)) return undefined;
  let stored: object;
  try {
    stored = JSON.parse(text) as object;
  } catch {
    throw new InputError('this results file is damaged', 'Run the scenario that made it.', {
      file,
    });
  }
  const { value, locate } = readDocument(stored, storedSchema, file);
  const fit = repeat === 'fit' ? value.fit : undefined;
  return {
    value: (fit ?? value).scenario,
    locate: (path) => locate([...(fit ? ['fit'] : []), 'scenario', ...path]),
    checksums: new Map(value.inputs.map((input) => [input.file, input.sha256])),
  };
}
