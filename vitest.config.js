import { defineConfig } from 'vitest/config';
import { bundle } from './tools/bundle.js';

/**
 * Bundles each test with the source it imports, as the build does. Vitest would turn every
 * imported name into a property look-up, which slows the numerical code several times.
 */
const bundledTests = {
  name: 'bundled-tests',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('.test.ts')) return undefined;
    const { outputFiles } = await bundle({
      entryPoints: [id],
      outfile: `${id}.js`,
      splitting: false,
      write: false,
      sourcemap: 'external',
      external: ['plotly.js-dist-min/plotly.min.js?raw'],
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map };
  },
};

export default defineConfig({
  plugins: [bundledTests],
  test: {
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/browser/**'] },
      },
      { extends: true, test: { name: 'browser', include: ['test/browser/**/*.test.ts'] } },
    ],
  },
});
