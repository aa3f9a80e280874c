// Times the built command against its targets, and fails if it misses one.
//   npm run bench -- [CASE...] [--write]
// With --write, it rewrites the table in docs/performance.md.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { median } from '../common/series.js';
import { suggest } from '../common/suggest.js';
import { exampleScenario } from '../index.js';
import manifest from '../package.json' with { type: 'json' };
import { NAA_TO_TUNIS } from '../validation/recordings.js';
import { measure, type Cost } from './measure.js';

interface Case {
  readonly name: string;
  /** YAML or JSON. */
  readonly scenario: string;
  readonly runs: number;
  readonly target: Cost;
}

const CASES: readonly Case[] = [
  {
    name: 'sales-1963',
    scenario: exampleScenario('sales-1963'),
    runs: 5,
    target: { seconds: 3, megabytes: 300 },
  },
  {
    name: 'naa-tunis',
    scenario: JSON.stringify(NAA_TO_TUNIS),
    runs: 1,
    target: { seconds: 120, megabytes: 1000 },
  },
];
const PAGE = 'docs/performance.md';

/** The median time and the largest memory of a case's runs. */
function costOf({ scenario, runs }: Case): Cost {
  const folder = mkdtempSync(join(tmpdir(), 'dregion-bench-'));
  try {
    const file = join(folder, 'scenario.yaml');
    writeFileSync(file, scenario);
    const costs = Array.from({ length: runs }, () =>
      measure([manifest.bin.dregion, 'run', file, '--out', folder]),
    );
    return {
      seconds: median(costs.map(({ seconds }) => seconds)),
      megabytes: Math.max(...costs.map(({ megabytes }) => megabytes)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const { positionals: chosen, values } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' } },
});
const names = CASES.map(({ name }) => name);
const unknown = chosen.find((name) => !names.includes(name));
if (unknown !== undefined) refuse(`There is no case ${unknown}. ${suggest(unknown, names)}`);
const cases = CASES.filter(({ name }) => chosen.length === 0 || chosen.includes(name));
if (values.write && cases.length < CASES.length) refuse('--write needs every case. Name none.');

const lines = [
  '| Case | Runs | Time (s) | Target (s) | Memory (MB) | Target (MB) | Met |',
  '| --- | --: | --: | --: | --: | --: | --- |',
];
for (const each of cases) {
  const { name, runs, target } = each;
  const { seconds, megabytes } = costOf(each);
  const met = seconds < target.seconds && megabytes < target.megabytes;
  if (!met) process.exitCode = 1;
  const cells = [seconds.toFixed(1), target.seconds, megabytes.toFixed(0), target.megabytes];
  lines.push(`| \`${name}\` | ${runs} | ${cells.join(' | ')} | ${met ? 'yes' : 'no'} |`);
}
const cpu = cpus().at(0)?.model ?? 'Unknown CPU';
lines.push('', `${cpu}, ${availableParallelism()} cores, Node ${process.version}.`);
const table = await format(lines.join('\n'), { parser: 'markdown' });
console.log(table);

if (values.write) {
  const between = /(?<=<!-- bench -->)[^]*?(?=<!-- end -->)/;
  const page = readFileSync(PAGE, 'utf8').replace(between, () => `\n\n${table}\n`);
  writeFileSync(PAGE, page);
}
