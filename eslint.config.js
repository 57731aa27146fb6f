const js = require('@eslint/js');
const { defineConfig, globalIgnores } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

module.exports = defineConfig(
  // A fixture's output is generated, and an error fixture's input is wrong on purpose.
  globalIgnores(['**/dist/', '**/.next/', '**/coverage/', '**/fixtures/**/output.*', 'fixtures/errors/']),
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
  {
    // Names that only macro text uses look unused.
    files: ['{__tests__,fixtures,examples,bench}/**'],
    rules: { 'no-unused-vars': 'off', '@typescript-eslint/no-unused-vars': 'off' },
  },
);
