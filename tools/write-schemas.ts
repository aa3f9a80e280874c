// Writes the JSON Schemas that editors use for scenario and mechanism files.
import { writeFileSync } from 'node:fs';
import * as z from 'zod';
import { mechanismSchema } from '../chemistry/schema.js';
import { scenarioSchema } from '../scenarios/schema/scenario.js';

for (const [name, schema] of Object.entries({
  scenario: scenarioSchema,
  mechanism: mechanismSchema,
})) {
  const json = {
    title: `dregion ${name}`,
    ...z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }),
  };
  writeFileSync(`dist/${name}.schema.json`, `${JSON.stringify(json, null, 2)}\n`);
}
