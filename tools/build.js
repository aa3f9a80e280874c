// Builds dist/: the command, the library, its declarations and the JSON Schemas.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundle } from './bundle.js';

const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

/** The licence of every package that has code or data in the bundle. */
function notices(inputs) {
  const folders = inputs.map(
    (path) => /node_modules\/(?!.*node_modules)(@[^/]+\/)?[^/]+/.exec(path)?.[0],
  );
  return [...new Set(folders.filter(Boolean))].sort().map((folder) => {
    const { name, version, license, author } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const file = readdirSync(folder).find((each) => /^licen[sc]e/i.test(each));
    const text = file
      ? readFileSync(join(folder, file), 'utf8')
      : `${license} licence. ${author?.name ?? author}`;
    return `${name} ${version}\n\n${text.trim()}\n`;
  });
}

rmSync('dist', { recursive: true, force: true });
// Packages are bundled, since loading their hundreds of files would take longer than a short run.
// Those left out look for files of their own at run time, or are large and seldom loaded.
const { metafile } = await bundle({
  entryPoints: {
    dregion: 'cli/dregion.ts',
    worker: 'cli/worker.ts',
    'sweep-worker': 'cli/sweep/worker.ts',
    index: 'index.ts',
  },
  outdir: 'dist',
  packages: 'bundle',
  external: ['h5wasm', 'tinypool', 'yargs'],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
  metafile: true,
});
writeFileSync(
  'dist/THIRD-PARTY-NOTICES.txt',
  notices(Object.keys(metafile.inputs)).join(`\n${'-'.repeat(80)}\n`),
);
node(createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json');
node('tools/run.js', 'tools/write-schemas.ts');
