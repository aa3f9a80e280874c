// Builds the workbench's static files. All are classic scripts, which also run from a disk.
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { PLUGINS, bundle } from './bundle.js';
import { notices } from './notices.js';

const PLOTLY = 'node_modules/plotly.js-dist-min/plotly.min.js';
const H5WASM = 'node_modules/h5wasm/dist/esm/hdf5_hl.js';

/** The two large packages are files of their own; these modules reach them there. */
const standIns = {
  name: 'stand-ins',
  setup(bundler) {
    const standIn = (filter, path) =>
      bundler.onResolve({ filter }, () => ({ path: resolve(path) }));
    standIn(/^h5wasm$/, 'workbench/worker/h5wasm.ts');
    standIn(/^plotly\.js-dist-min\/.*\?raw$/, 'workbench/page/plotly-text.ts');
  },
};

async function forBrowser(entry, options) {
  const { outputFiles, metafile } = await bundle({
    entryPoints: [entry],
    platform: 'browser',
    target: 'es2023',
    format: 'iife',
    splitting: false,
    packages: 'bundle',
    minify: true,
    charset: 'utf8',
    write: false,
    metafile: true,
    plugins: [standIns, ...PLUGINS],
    ...options,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** As workbench/page/scripts.ts takes it. In a string, h5wasm's binary would double in size. */
const asText = (name, script) =>
  `(self.SCRIPT_TEXTS ??= {}).${name} = '(' + function () {\n${script}\n} + ')();';\n`;

/** Gives the paths of all that went into the files. */
export async function buildWorkbench(outdir) {
  const [page, style, worker, h5wasm] = await Promise.all([
    forBrowser('workbench/main.ts'),
    forBrowser('workbench/style.css'),
    forBrowser('workbench/worker/main.ts'),
    forBrowser(H5WASM, {
      globalName: 'h5wasm',
      footer: { js: 'self.h5wasm = h5wasm;' },
      define: { 'import.meta.url': 'self.location.href' },
    }),
  ]);
  const inputs = [PLOTLY, ...[page, worker, h5wasm].flatMap((each) => each.inputs)];
  const files = {
    'page.js': page.text,
    'style.css': style.text,
    'worker.js': asText('worker', worker.text),
    'h5wasm.js': asText('h5wasm', h5wasm.text),
    'plotly.js': asText('plotly', await readFile(PLOTLY, 'utf8')),
    'THIRD-PARTY-NOTICES.txt': notices(inputs),
  };
  await mkdir(outdir, { recursive: true });
  await copyFile('workbench/index.html', join(outdir, 'index.html'));
  for (const [name, text] of Object.entries(files)) await writeFile(join(outdir, name), text);
  return inputs;
}
