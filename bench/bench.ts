// Times the program beside its peers, and fails if it misses a target.
//   npm run bench -- [CASE...] [--quick] [--write]
// With --write, it rewrites the table in docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { InputError } from '../common/errors.js';
import { suggest } from '../common/suggest.js';
import { day } from './cases/day.js';
import { fit } from './cases/fit.js';
import { kinetics } from './cases/kinetics.js';
import { reading } from './cases/reading.js';
import { runs } from './cases/runs.js';
import { scaling } from './cases/scaling.js';
import { sweep } from './cases/sweep.js';
import { waveguides } from './cases/waveguides.js';
import { workbench } from './cases/workbench.js';
import { findLwpc } from './peers/lwpc.js';
import { HEADING, tableLine, type Case } from './row.js';

const CASES: readonly Case[] = [
  day,
  waveguides,
  kinetics,
  ...runs,
  scaling,
  sweep,
  fit,
  reading,
  workbench,
];
const PAGE = 'docs/performance.md';

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const { positionals: chosen, values } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' }, quick: { type: 'boolean', default: false } },
});
const names = CASES.map(({ name }) => name);
const unknown = chosen.find((name) => !names.includes(name));
if (unknown !== undefined) refuse(`There is no case ${unknown}. ${suggest(unknown, names)}`);
const cases = CASES.filter(({ name }) => chosen.length === 0 || chosen.includes(name));
if (values.write && cases.length < CASES.length) refuse('--write needs every case. Name none.');
if (values.write && values.quick) refuse('--write needs the cases at full size. Drop --quick.');
try {
  findLwpc();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  refuse(error.message);
}

const lines = [...HEADING];
for (const each of cases) {
  console.error(`${each.name}…`);
  for (const row of await each.rows(values.quick)) {
    const judged = values.quick ? { ...row, met: undefined } : row;
    if (judged.met === false) process.exitCode = 1;
    lines.push(tableLine(each.name, judged));
    console.error(`  ${[row.name, row.own, row.peer, row.accuracy].filter(Boolean).join('; ')}`);
  }
}
const cpu = cpus().at(0)?.model ?? 'Unknown CPU';
lines.push('', `${cpu}, ${availableParallelism()} cores, Node ${process.version}.`);
if (values.quick) lines.push('', 'A quick trial: most cases ran at a reduced size.');
const table = await format(lines.join('\n'), { parser: 'markdown' });
console.log(table);

if (values.write) {
  const between = /(?<=<!-- bench -->)[^]*?(?=<!-- end -->)/;
  const page = readFileSync(PAGE, 'utf8').replace(between, () => `\n\n${table}\n`);
  writeFileSync(PAGE, page);
}
