// Runs one of the project's TypeScript scripts: node tools/run.js SCRIPT.ts [ARGUMENTS]
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from './bundle.js';

const [script] = process.argv.splice(2, 1);
const cache = resolve(import.meta.dirname, '../node_modules/.cache');
await mkdir(cache, { recursive: true });
const outdir = await mkdtemp(join(cache, 'run-'));
try {
  await bundle({ entryPoints: { script }, outdir, outExtension: { '.js': '.mjs' } });
  await import(pathToFileURL(join(outdir, 'script.mjs')).href);
} finally {
  await rm(outdir, { recursive: true });
}
