// Runs one of the project's TypeScript scripts: node tools/run.js SCRIPT.ts [ARGUMENTS]
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from './bundle.js';

const [script] = process.argv.splice(2, 1);
const root = resolve(import.meta.dirname, '..');
const cache = join(root, 'node_modules/.cache');
await mkdir(cache, { recursive: true });
const outdir = await mkdtemp(join(cache, 'run-'));
try {
  await writeFile(join(outdir, 'package.json'), '{ "type": "module" }');
  await bundle({ entryPoints: { script, worker: join(root, 'cli/worker.ts') }, outdir });
  await import(pathToFileURL(join(outdir, 'script.js')).href);
} finally {
  await rm(outdir, { recursive: true });
}
