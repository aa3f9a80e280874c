// Writes the scenario reference from the schema: npm run docs:reference
import { writeFileSync } from 'node:fs';
import { scenarioSchema } from '../scenarios/schema/scenario.js';
import { REFERENCE_PAGE, referenceOf } from './docs/reference.js';

writeFileSync(REFERENCE_PAGE, referenceOf(scenarioSchema));
