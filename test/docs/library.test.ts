import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the page on the library names every export of index.ts', () => {
  const lists = readFileSync('index.ts', 'utf8').match(/(?<=\{)[^}]+/g) ?? [];
  const names = lists.flatMap((list) => list.match(/\w+(?=\s*(,|$))/g) ?? []);
  expect(names).toEqual(expect.arrayContaining(['runScenario', 'Scenario', 'FitOptions']));
  const page = readFileSync('docs/library.md', 'utf8');
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});
