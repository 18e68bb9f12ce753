import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist/', 'test/fixtures/', '**/*.min.js'] },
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
    ignores: ['src/cli/**', 'src/trial/**'],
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
  {
    files: ['src/trial/demo/page/*.js', 'test/browser/**'],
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
