import { expect, test } from 'vitest';
import * as z from 'zod';
import { readDocument } from '../../common/document.js';

const schema = z.strictObject({
  title: z.string().optional(),
  sun: z.strictObject({ f107: z.number().default(120) }).prefault({}),
  sites: z.array(z.strictObject({ lon: z.number() })).default([]),
});
const read = (text: string) => readDocument(text, schema, 'a.yaml').value;

test('no-break spaces count as blanks, except within text', () => {
  const pasted = 'title: 20 km\nsun:\n  f107: 90\nsites:\n  - { lon: 3}';
  expect(read(pasted.replaceAll(' ', '\u00a0'))).toEqual({
    title: '20\u00a0km',
    sun: { f107: 90 },
    sites: [{ lon: 3 }],
  });
});

test.each([
  ['sun:\n  # f107: 90', /line 1, sun: this key has no value.*or remove it/],
  ['f107: 90', /Indent it under sun/],
  ['sun: { f107: "90" }', /without quotes/],
  ['sun: { f107: 90 sfu }', /number alone, in the unit/],
  ['sun: { f107:90 }', /Put a space after/],
  ['sun:\n  f107:90', /Put a space after/],
  ['sites: [{ lon: 3.2W }]', /negative for south or west/],
  ['sites: [{ lon: −3.2 }]', /plain hyphen/],
  ['sites:\n  lon: 3', /Begin each entry with "- "/],
  ['sun:\n\tf107: 90', /line 2.*Indent with spaces/],
  ['```yaml\ntitle: a\n```', /backticks/],
])('%j is refused with its own remedy', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('a large JSON file that is cut short is called damaged, not too large', () => {
  expect(() => read(`{"title": "${'a'.repeat(3e6)}`)).toThrow(/not valid JSON.*is whole/);
});
