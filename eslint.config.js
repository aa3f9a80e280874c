import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Source folders from the top down. A folder imports only from rows below its own. */
const LAYERS = [
  ['cli', 'workbench'],
  ['reports'],
  ['fitting'],
  ['scenarios'],
  ['sources', 'chemistry', 'propagation', 'observations'],
  ['solvers', 'geophysics'],
  ['common'],
];

const layerRules = LAYERS.slice(1).flatMap((row, index) =>
  row.map((folder) => {
    const notBelow = LAYERS.slice(0, index + 2).flat();
    const forbidden = [...notBelow.filter((other) => other !== folder), 'validation', 'bench'];
    const patterns = [
      { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Import only from lower layers.' },
      { regex: '^node:', message: 'Only cli/ may use Node.' },
    ];
    return {
      files: [`${folder}/**/*.ts`],
      rules: {
        'no-restricted-imports': ['error', { patterns }],
        'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'console'],
      },
    };
  }),
);

/** The workbench runs in a browser, and its workers have no page. */
const workbenchRules = [
  {
    files: ['workbench/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(\\.\\./)+(cli|validation|bench)/',
              message: 'Import only from lower layers.',
            },
            { regex: '^node:', message: 'The workbench runs in a browser.' },
          ],
        },
      ],
      'no-restricted-globals': ['error', 'process', 'Buffer'],
    },
  },
  {
    files: ['workbench/worker/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document'] },
  },
];

export default defineConfig(
  { ignores: ['dist/', 'out/'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
  },
  { files: ['test/**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  layerRules,
  workbenchRules,
  // The one folder of reports/ that runs inside the page.
  { files: ['reports/page/**/*.ts'], rules: { 'no-restricted-globals': 'off' } },
);
