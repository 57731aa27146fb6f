const { expand, run } = require('../support/compile.js');

const CHOOSE = './__tests__/hosts/macros/choose.macro';
const typescript = '@babel/plugin-transform-typescript';
const commonjs = '@babel/plugin-transform-modules-commonjs';

describe.each(['macros', 'oql.macro/babel'])('%s', (plugin) => {
  describe.each([
    ['before the TypeScript plugin', (options) => ({ plugins: [plugin, [typescript, options]] })],
    ['after the TypeScript plugin', (options) => ({ plugins: [[typescript, options], plugin] })],
    [
      'in a preset that runs after the TypeScript preset',
      (options) => ({ plugins: [], presets: [{ plugins: [plugin] }, { plugins: [[typescript, options]] }] }),
    ],
  ])('%s', (_, configure) => {
    const compile = (source, options = {}) => expand(source, { filename: 'input.tsx', ...configure(options) });
    const importsOf = (source, options) => compile(source, options).match(/^import .*/gm) ?? [];
    const evaluate = (source) => {
      const { plugins, presets = [] } = configure({});
      return run(source, { filename: 'input.ts', plugins: [...plugins, commonjs], presets }).default;
    };

    test('keeps the imports that only macro text uses, in their order', () => {
      const source = `
        import first from 'first';
        import { plain } from 'second';
        import choose from '${CHOOSE}';
        import * as third from 'third';
        export default plain(choose\`give first unless third.no otherwise 0\`);`;
      expect(importsOf(source)).toEqual([
        "import first from 'first';",
        "import { plain } from 'second';",
        "import * as third from 'third';",
      ]);
    });

    test('drops the imports that are unused, or used only as types', () => {
      const source = `
        import choose from '${CHOOSE}';
        import { Shape, type Other, value, unused } from 'mixed';
        import { Row } from 'types';
        import type { More } from 'more';
        export default choose\`give value as Shape unless false otherwise (unused: Row) => unused\`;`;
      expect(importsOf(source)).toEqual(["import { value } from 'mixed';"]);
    });

    test('does not let a global stand in for a dropped import', () => {
      const source = `
        import choose from '${CHOOSE}';
        import { sep, join as escape } from 'node:path';
        export default [sep, choose\`give escape('a', 'b') unless false otherwise 0\`];`;
      expect(evaluate(source)).toEqual(['/', 'a/b']);
    });

    test('keeps `import … = require()`', () => {
      const source = `
        import choose from '${CHOOSE}';
        import path = require('node:path');
        import missing = require('not-installed');
        export default choose\`give path.posix.sep unless false otherwise 0\`;`;
      expect(evaluate(source)).toBe('/');
    });

    test('expands a macro that only macro text uses', () => {
      const source = `
        import outer from '${CHOOSE}';
        import inner from '${CHOOSE}.js';
        export default outer\`give inner('give 1 unless true otherwise 2') unless false otherwise 0\`;`;
      expect(evaluate(source)).toBe(2);
      expect(importsOf(source)).toEqual([]);
    });

    test.each([
      ['React', '', {}],
      ['h', '/** @jsx h */', {}],
      ['h', '', { jsxPragma: 'h' }],
    ])('keeps the JSX factory %s for JSX in macro text %s', (factory, comment, options) => {
      const source = `${comment}
        import choose from '${CHOOSE}';
        import ${factory} from 'library';
        export default choose\`give <b /> unless false otherwise null\`;`;
      expect(importsOf(source, { isTSX: true, ...options })).toEqual([`import ${factory} from 'library';`]);
    });
  });
});
