import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { scenarioSchema } from '../../scenarios/schema/scenario.js';
import { REFERENCE_PAGE, referenceOf } from '../../tools/docs/reference.js';

test('the scenario reference is what `npm run docs:reference` writes, with every key described', () => {
  expect(readFileSync(REFERENCE_PAGE, 'utf8')).toBe(referenceOf(scenarioSchema));
});

test('a key with no description is refused, however deep it lies', () => {
  const entry = z.union([z.string(), z.strictObject({ bare: z.number() })]);
  const schema = z.strictObject({ list: z.array(entry).describe('A list.') });
  expect(() => referenceOf(schema)).toThrow('list[].bare has no description');
});

test('a row gives the forms, range, default and meaning of its key', () => {
  const size = z.union([z.number().positive().max(1e6), z.literal('auto')]).default(2);
  const page = referenceOf(z.strictObject({ size: size.describe('See docs/a.md#own-size.') }));
  expect(page).toContain(
    '| `size` | number above 0 up to 1e6; `auto` | `2` | See [own size](a.md#own-size). |',
  );
});
