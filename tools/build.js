// Builds dist/: the command, the library, its declarations and the JSON Schemas.
import { execFileSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { bundle } from './bundle.js';

const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

await rm('dist', { recursive: true, force: true });
await bundle({
  entryPoints: { dregion: 'cli/dregion.ts', worker: 'cli/worker.ts', index: 'index.ts' },
  outdir: 'dist',
});
node(createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json');
node('tools/run.js', 'tools/write-schemas.ts');
