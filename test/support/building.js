// What is built for one run of the tests. Vitest calls `setup` before them and `teardown` after.
import { rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PLUGINS, bundle } from '../../tools/bundle.js';

const ROOT = join(import.meta.dirname, '../..');
/** From here the installed packages are found, and Vitest leaves the loading to Node. */
const FOLDER = join(ROOT, 'node_modules/.cache', `tests-${process.pid}`);

/** Reads Plotly's text when it is wanted, in place of copying its megabytes into every bundle. */
const plotlyFromDisk = {
  name: 'plotly-from-disk',
  setup(bundler) {
    bundler.onLoad({ filter: /plotly\.min\.js$/, namespace: 'raw' }, ({ path }) => ({
      contents: `import { readFileSync } from 'node:fs';
        export default readFileSync(${JSON.stringify(path)}, 'utf8');`,
    }));
  },
};
const plugins = [plotlyFromDisk, ...PLUGINS];

/**
 * Bundles each test with the source it imports, as the build does. Vitest would turn every
 * imported name into a property look-up, which takes seconds and slows the numerical code several times.
 */
export const bundledTests = {
  name: 'bundled-tests',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('.test.ts')) return undefined;
    const outfile = join(FOLDER, `${relative(ROOT, id)}.mjs`);
    await bundle({ entryPoints: [id], outfile, splitting: false, sourcemap: 'linked', plugins });
    return `import ${JSON.stringify(pathToFileURL(outfile).href)};`;
  },
};

/** Builds the command once, for all the tests that run it. */
export async function setup(project) {
  const outdir = join(FOLDER, 'command');
  await bundle({
    entryPoints: {
      dregion: 'cli/dregion.ts',
      worker: 'cli/worker.ts',
      'sweep-worker': 'cli/sweep/worker.ts',
    },
    outdir,
    // As in the build: loading each package's files would take most of the time.
    packages: 'bundle',
    external: ['h5wasm', 'tinypool', 'yargs'],
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
    plugins,
  });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  project.provide('built', outdir);
}

export function teardown() {
  rmSync(FOLDER, { recursive: true, force: true });
}
