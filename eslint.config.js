const js = require('@eslint/js');
const { defineConfig, globalIgnores } = require('eslint/config');
const globals = require('globals');
const oql = require('oql.macro/eslint');
const typescript = require('typescript-eslint');

module.exports = defineConfig(
  // A fixture's output is generated, and an error fixture's input is wrong on purpose.
  globalIgnores([
    '**/dist/',
    '**/.next/',
    'coverage/',
    'examples/testing/coverage/',
    '**/fixtures/**/output.*',
    'fixtures/errors/',
  ]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.{ts,tsx,mts,cts}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    // Every entry of the error catalogue gives a string.
    ignores: ['src/text/errors/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  oql,
  // The fixture runner turns JSX into calls of `h`.
  { files: ['fixtures/**/*.jsx'], rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^h$' }] } },
);
