const babel = require('@babel/core');
const { SourceMap } = require('node:module');
const path = require('node:path');
const vm = require('node:vm');
const { compileError, root } = require('../support/compile.js');
const { CHOOSE, faultIn, inEachLanguage } = require('./languages.js');

const SAVED_AS = {
  'LF line ends': (source) => source,
  'CRLF line ends': (source) => source.replaceAll('\n', '\r\n'),
  'CR line ends': (source) => source.replaceAll('\n', '\r'),
  tabs: (source) => source.replaceAll('  ', '\t'),
  'a byte-order mark': (source) => `\uFEFF${source}`,
  'a byte-order mark, on one line': (source) => `\uFEFF${source.replaceAll('\n', ' ')}`,
  'any Unicode text': (source) => source.replaceAll('\n', '\n/* é 😀 \u2028 𠮷 e\u0301 */\u00A0'),
  'a hashbang': (source) => `#!/usr/bin/env node\n${source}`,
};

/** Runs a module that throws, and gives the source from where its stack trace points, to the end of that line. */
function throwingCode(source) {
  const filename = path.join(root, 'input.js');
  const plugins = ['macros', '@babel/plugin-transform-modules-commonjs'];
  // Babel's printer does not count a U+2028 in a comment as the line end that it is to the engine.
  const options = { filename, configFile: false, plugins, sourceMaps: true, comments: false };
  const { code, map } = babel.transformSync(source, options);
  try {
    vm.compileFunction(code, ['require', 'exports'], { filename: 'compiled.js' })(require, {});
  } catch ({ stack }) {
    const [, line, column] = /compiled\.js:(\d+):(\d+)/.exec(stack);
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(line - 1, column - 1);
    return source.split(/\r\n|[\n\r\u2028]/)[originalLine].slice(originalColumn);
  }
  throw new Error('Expected the module to throw.');
}

inEachLanguage(({ moduleOf, text, call }) => {
  describe.each(Object.entries(SAVED_AS))('with %s', (_, save) => {
    test('an error points at its token', () => {
      const source = save(moduleOf('f(\n  «[\n  `${1}😀`, ‹g(\n  1,\n)›,\n  1 wrong]»);'));
      expect(faultIn(source)).toEqual({ code: 'invalid-expression', text: 'wrong' });
    });

    test('a stack trace points at the code that threw', () => {
      const source = save(moduleOf('const none = null;\n  «[\n  `${1}😀`, ‹[\n]›,\n  none.missing,\n  2]»;'));
      expect(throwingCode(source)).toMatch(/^missing,/);
    });
  });

  test('an error in the string form points past its escapes', () => {
    const literal = `'${text(String.raw`[\'\\n\',\t\u0031, \u{32},\x33,` + '\\\n 1 wrong]')}'`;
    expect(faultIn(moduleOf(call(`m(${literal})`)))).toEqual({ code: 'invalid-expression', text: 'wrong' });
  });

  test('an error in a nested text points into that text', () => {
    for (const inner of [
      'choose`give [${1}, 1 wrong] unless a otherwise b`',
      'choose("give\\t[1 wrong] unless a otherwise b")',
    ]) {
      const source = moduleOf(`import choose from '${CHOOSE}';\n«‹0› + ${inner}»`);
      expect(faultIn(source)).toEqual({ code: 'invalid-expression', text: 'wrong' });
    }
  });
});

test("an error has a code, a file, a line, a column and a frame of the user's own file", () => {
  const error = compileError("import oql from 'oql.macro';\nconst q = oql`\n  from x in xs\n  wheere x\n  select x`;");
  const file = path.join(root, 'input.js');
  expect(error).toMatchObject({ name: 'MacroError', code: 'unexpected-word', file, line: 4, column: 3 });
  expect(error.message).toContain(`${file}:4:3`);
  expect(error.message).toContain('  3 |   from x in xs\n> 4 |   wheere x\n    |   ^^^^^^\n');
});

test.each([
  ['from x in xs wheere x select x', 'wheere', '`where`?'],
  ['from x in xs order by x select x', 'order', '`orderby`?'],
  ['from x in xs select x limit 3', 'limit', '`take`?'],
  ['FROM x in xs select x', 'FROM', '`from`?'],
  ['from x in xs select x orderby x', 'orderby', 'into'],
])('%s suggests its mend', (text, underlined, mend) => {
  const source = `import oql from 'oql.macro';\noql\`${text}\`;`;
  expect(faultIn(source).text).toBe(underlined);
  expect(compileError(source).reason).toContain(mend);
});

test('the stack trace of a five-line query names the clause that threw', () => {
  const clauses = ['from x in [{}]', 'where x', 'let y = x.a', 'orderby y.missing', 'select x'];
  expect(throwingCode(`import oql from 'oql.macro';\n[...oql\`${clauses.join('\n')}\`];`)).toBe('missing');
});
