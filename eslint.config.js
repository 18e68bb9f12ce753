import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of src/, and the others that it may import. */
const MAY_IMPORT = {
  telegram: [],
  config: [],
  schedule: ['config'],
  roster: ['config', 'schedule'],
  render: ['config', 'schedule', 'roster'],
  store: ['config', 'schedule', 'roster', 'render'],
  history: ['config', 'schedule', 'roster', 'render', 'store'],
  engine: ['config', 'schedule', 'roster', 'render', 'store', 'history'],
  web: ['config', 'render', 'store', 'history', 'engine'],
  cli: ['telegram', 'config', 'schedule', 'roster', 'render', 'store', 'history', 'engine', 'web'],
  sandbox: ['telegram'],
  demo: ['sandbox', 'config', 'schedule', 'roster', 'render', 'store', 'engine'],
};

/** Packages that only some folders may import. */
const PACKAGE_HOMES = {
  telegram: ['telegram', 'sandbox'],
  knex: ['store'],
  sqlite3: ['store'],
  input: ['cli'],
};

const directions = (folder, allowed, files = `src/${folder}/**/*.ts`) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...Object.keys(MAY_IMPORT)
            .filter((other) => other !== folder && !allowed.includes(other))
            .map((other) => ({
              regex: `^(\\.\\./)+${other}/`,
              message: `${folder}/ may not import ${other}/: see docs/architecture.md.`,
            })),
          ...Object.entries(PACKAGE_HOMES)
            .filter(([, homes]) => !homes.includes(folder))
            .map(([name, homes]) => ({
              regex: `^${name}(/|$)`,
              message: `Only ${homes.join('/ and ')}/ may import ${name}.`,
            })),
        ],
      },
    ],
  },
});

const importDirections = [
  ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => directions(folder, allowed)),
  // The one way from the product to the demo, and so to the sandbox.
  directions('cli', [...MAY_IMPORT.cli, 'demo'], 'src/cli/commands/demo.ts'),
];

export default defineConfig(
  { ignores: ['dist/', 'test/fixtures/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', 'src/sandbox/**', 'src/demo/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['argv', 'env', 'stdin', 'stdout'].map((property) => ({
          object: 'process',
          property,
          message: 'Only cli/ reads argv, the environment and the terminal.',
        })),
      ],
    },
  },
  ...importDirections,
  {
    files: ['src/demo/page/*.js', 'test/browser/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['test/**/*.ts', 'bench/**/*.ts'],
    extends: [ts.configs.recommended],
    languageOptions: { globals: globals.mocha },
    // chai asserts through getters.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
