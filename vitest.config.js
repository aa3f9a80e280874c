import { defineConfig } from 'vitest/config';
import { pageScript } from './tools/bundle.js';

/** Gives `?script` imports the meaning that they have in the build. */
const scriptText = {
  name: 'script-text',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('?script')) return undefined;
    return `export default ${JSON.stringify(await pageScript(id.replace('?script', '')))};`;
  },
};

export default defineConfig({
  plugins: [scriptText],
  test: {
    // Otherwise a style sheet imported with ?raw is empty.
    css: true,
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
