const { compile, expand, run } = require('../support/compile.js');
const { faultIn, inEachLanguage } = require('./languages.js');

describe.each(['macros', 'oql.macro/babel'])('through %s', (plugin) => {
  inEachLanguage(({ source, text, call }) => {
    const from = `'${source}'`;
    const site = (name) => call(`${name}\`${text('6 * 7')}\``);

    test.each([
      [`import other from ${from};`, site('other')],
      [`import { default as other } from ${from};`, site('other')],
      [`import m from ${from};`, call(`m('${text('6 * 7')}')`)],
      [`import m from ${from};`, call(`(m)("${text('6 \\x2a \\u{37}')}",)`)],
      [`import a from ${from}; import b from ${from};`, `(${site('a')} + ${site('b')}) / 2`],
      [`const m = require(${from});`, site('m')],
      [`const one = 1, { default: m } = require(${from}), two = 2;`, `${site('m')} * (two - one)`],
      ['', `(() => { const m = require(${from}); return ${site('m')}; })()`],
    ])('%s %s', (imports, value) => {
      const module = `${imports}\nexports.value = ${value};`;
      expect(run(module, { plugin }).value).toBe(42);
      expect(expand(module, { plugin })).not.toContain(from);
    });

    test('an import may follow its use, and an unused one disappears', () => {
      expect(run(`export default ${site('m')};\nimport m from ${from};`, { plugin }).default).toBe(42);
      expect(expand(`import m from ${from};\nimport ${from};\nf();`, { plugin })).toBe('f();');
    });

    test('a variable, property or label with the name of the macro is left alone', () => {
      const module = `import m from ${from};
        const shadowed = (m) => m\`a\`[0];
        function hoisted() { m = 'b'; return m; var m; }
        m: for (;;) break m;
        export default [shadowed((text) => text), hoisted(), { m: 'c' }.m, ${site('m')}];`;
      expect(run(module, { plugin }).default).toEqual(['a', 'b', 'c', 42]);
    });

    test('a directive and a licence comment stay at the top', () => {
      const code = expand(`'use client';\n/*! licence */\nimport m from ${from};\n${site('m')};`, { plugin });
      expect(code).toMatch(/^'use client';\s+\/\*! licence \*\//);
    });

    test.each([
      ['f(m);', 'macro-as-value', 'm'],
      ['const alias = m;', 'macro-as-value', 'm'],
      ['export { m };', 'macro-as-value', 'm'],
      ['export default m;', 'macro-as-value', 'm'],
      ['({ m });', 'macro-as-value', 'm'],
      ["new m('1');", 'macro-as-value', 'm'],
      ["m?.('1');", 'macro-as-value', 'm'],
      ['typeof m;', 'macro-as-value', 'm'],
      [`m\`${text('[m]')}\`;`, 'macro-as-value', 'm'],
      [`m\`${text('${m}')}\`;`, 'macro-as-value', 'm'],
      [`import { missing } from ${from};`, 'unknown-macro', 'missing'],
      [`const { missing } = require(${from});`, 'unknown-macro', 'missing'],
      [`export { default } from ${from};`, 'unsupported-import', `export { default } from ${from};`],
      [`import(${from});`, 'unsupported-import', `import(${from})`],
    ])('%s is refused', (code, errorCode, underlined) => {
      expect(faultIn(`import m from ${from};\n${code}`, { plugin })).toEqual({ code: errorCode, text: underlined });
    });
  });

  test('the named exports go by any local name', () => {
    const module = `import { oql, oql as query } from 'oql.macro';
      const { pipe: flow } = require('pipe.macro');
      export default [...oql\`from x in [1] select x\`, ...query\`from x in [2] select x\`, flow\`3 |> String\`];`;
    expect(run(module, { plugin }).default).toEqual([1, 2, '3']);
  });

  test.each([
    ['oql(text)', 'text-not-literal', 'text'],
    ["oql('from x ' + rest)", 'text-not-literal', "'from x ' + rest"],
    ['oql(`from x in xs select x`)', 'text-not-literal', '`from x in xs select x`'],
    ['oql()', 'text-not-literal', 'oql'],
    ['oql.asinc`from x in xs select x`', 'unknown-macro', 'asinc'],
  ])('%s is refused', (code, errorCode, text) => {
    expect(faultIn(`import oql from 'oql.macro';\n${code}`, { plugin })).toEqual({ code: errorCode, text });
  });

  describe('in TypeScript', () => {
    const options = { plugin, filename: 'input.ts' };
    const use = 'export const rows: Query<number> = oql<number>`from x in [1] select x`;\nexport { Query };';

    test.each([
      ["import oql from 'oql.macro';\nimport type { Query } from 'oql.macro';"],
      ["import type { Query } from 'oql.macro';\nimport oql from 'oql.macro';"],
      ["import oql, { type Query } from 'oql.macro';"],
      ["import oql, { Query } from 'oql.macro';"],
    ])('a type outlives %j', (imports) => {
      expect(expand(`${imports}\n${use}`, options)).toContain('import type { Query } from');
      const exported = run(`${imports}\n${use}`, options);
      expect([Object.keys(exported), [...exported.rows]]).toEqual([['rows'], [1]]);
      expect(compile(`${imports}\n${use}`, options)).not.toMatch(/require\(.oql\.macro.\)/);
    });

    inEachLanguage(({ moduleOf }) => {
      test('an import that only macro text uses survives', () => {
        const module = moduleOf("import { basename } from 'node:path';\nexport default «basename('a/b')»;");
        expect(run(module, options).default).toBe('b');
      });
    });
  });
});
