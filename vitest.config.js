import { defineConfig } from 'vitest/config';
import { bundledTests } from './test/support/building.js';

const globalSetup = 'test/support/building.js';

export default defineConfig({
  plugins: [bundledTests],
  test: {
    maxWorkers: '100%',
    // Each test file has its own copy of the source, so only the installed packages are shared.
    isolate: false,
    restoreMocks: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**'],
          globalSetup,
        },
      },
      {
        extends: true,
        test: { name: 'browser', include: ['test/browser/**/*.test.ts'], globalSetup },
      },
    ],
  },
});
