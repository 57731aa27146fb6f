const { buildTests, times, IMPORT, REQUIRE } = require('./support/builds.js');

const builds = buildTests();
const using = (source, names = 'm') => `import ${names} from '${source}';\nexport default m\`give 21\`;`;
const gives = (value) => (outcome) => expect(outcome).toMatchObject({ value });
const fails =
  (code, ...parts) =>
  ({ error }) => {
    expect(error).toMatchObject({ code });
    for (const part of parts) expect(error.message).toMatch(part);
  };

const TYPED = `${IMPORT}enum By { Two = 2 }\nexport default ${times('By.Two', { type: '<number>' })};`;
const MODULE = `${IMPORT}export default ${times(2)};`;
const COMMON = `${REQUIRE}module.exports = ${times(2)};`;
const APP = { name: 'app', dependencies: { 'oql.macro': '*' } };

describe('a macro expands', () => {
  for (const [file, code, source, more] of [
    ['m.macro.ts', TYPED, './m.macro'],
    ['m.macro.ts', TYPED, './m.macro.ts'],
    ['m.macro.ts', TYPED, './m.macro.js'],
    ['m.macro.mts', TYPED, './m.macro.mjs'],
    ['m.macro.tsx', TYPED, './m.macro'],
    ['m.macro.cts', `${IMPORT}export = ${times(2, { type: '<number>' })};`, './m.macro.cjs'],
    ['m/macro.ts', TYPED, './m/macro'],
    ['m.macro/index.ts', TYPED, './m.macro'],
    ['m.macro.mjs', MODULE, './m.macro.mjs'],
    ['m.macro.js', MODULE, './m.macro.js'],
    ['m.macro.js', `${MODULE} import.meta.url.at(0);`, './m.macro', { 'package.json': { type: 'module' } }],
    ['m.macro.ts', TYPED, './m.macro.js', { 'package.json': { type: 'module' }, 'tsconfig.json': { extends: 'no' } }],
    ['lib/m.macro.ts', TYPED, '@/m.macro', { 'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./lib/*'] } } } }],
    ['m.macro.ts', TYPED, '#m.macro', { 'package.json': { imports: { '#m.macro': './m.macro.ts' } } }],
    [
      'node_modules/kit/m.js',
      MODULE,
      'kit/macro',
      {
        'node_modules/kit/package.json': { name: 'kit', type: 'module', exports: { './macro': { import: './m.js' } } },
      },
    ],
  ]) {
    const beside = more ? `, beside ${JSON.stringify(more)}` : '';
    builds(
      `from ${file} as '${source}'${beside}`,
      { files: { [file]: code, ...more }, input: using(source) },
      gives(42),
    );
  }

  for (const [file, code] of [
    ['m.macro.js', `${REQUIRE}exports.m = ${times(2)}; exports.other = ${times(3)};`],
    ['m.macro.js', `${REQUIRE}module.exports = ${times(3)}; module.exports.m = ${times(2)};`],
    ['m.macro.mjs', `${IMPORT}export const m = ${times(2)}; export default ${times(3)};`],
    ['m.macro.ts', `${IMPORT}export const m = ${times(2, { type: '<number>' })};`],
  ]) {
    const inputs = [
      using(`./${file}`, '{ m }'),
      `const { m: mine } = require('./${file}'); export default mine('give 21');`,
      `const all = require('./${file}'); export default all.m\`give 21\`;`,
    ];
    builds(
      `as a named export: ${file}, ${code.split('\n')[1]}`,
      inputs.map((input, index) => ({ files: index === 0 ? { [file]: code } : {}, input })),
      (...outcomes) => outcomes.forEach(gives(42)),
    );
  }

  builds(
    'with default imports of CommonJS and of a package of ES modules',
    {
      files: {
        'node_modules/two/package.json': { name: 'two', type: 'module', exports: './index.js' },
        'node_modules/two/index.js': 'export default () => 2;',
        'm.macro.mjs': `import toolkit from 'oql.macro/toolkit'; import two from 'two';
          const { branchingParser, defineMacro } = toolkit;
          export default ${times('two()')};`,
      },
      input: using('./m.macro.mjs'),
    },
    gives(42),
  );

  builds(
    'beside the types of its module',
    {
      files: { 'm.macro.ts': `${TYPED} export type A = 1; interface B {} type C = 1; export { B, type C as D };` },
      filename: 'input.ts',
      input: `${using('./m.macro', 'm, { A, B, D }')} let all: [A, B, D];`,
    },
    gives(42),
  );

  builds(
    'from TypeScript in a query under babel-plugin-macros, and its import goes',
    {
      files: { 'm.macro.ts': TYPED },
      plugin: 'macros',
      input: `import m from './m.macro.ts'; import oql from 'oql.macro';
        export default oql\`from x in [21] select m('give x')\`.first();`,
    },
    (outcome) => expect(outcome).toMatchObject({ value: 42, imported: [] }),
  );

  builds(
    'afresh after an edit to a file that it imports',
    [
      {
        files: {
          'm.macro.ts': `import { n } from './n.js';\n${IMPORT}export default ${times('n')};`,
          'n.ts': 'export const n: number = 2;',
        },
        input: using('./m.macro'),
      },
      { files: { 'n.ts': 'export const n: number = ;' }, input: using('./m.macro') },
      { files: { 'n.ts': 'export const n: number = 3;' }, input: using('./m.macro') },
    ],
    (first, broken, mended) =>
      expect([first.value, broken.error.code, mended.value]).toEqual([42, 'macro-not-loaded', 63]),
  );
});

describe('the build fails, and names the module', () => {
  for (const [name, files, input, check] of [
    [
      'that is missing',
      {},
      using('./m.macro'),
      fails('macro-not-loaded', /'\.\/m\.macro'.*no such file/, 'input.js:1:1'),
    ],
    ['behind an unknown alias', {}, using('@/m.macro'), fails('macro-not-loaded', "'@/m.macro'")],
    [
      'that does not parse',
      { 'm.macro.ts': 'export default (' },
      using('./m.macro'),
      fails('macro-not-loaded', 'm.macro.ts'),
    ],
    [
      'that throws',
      { 'm.macro.mjs': 'throw "Not today."' },
      using('./m.macro.mjs'),
      fails('macro-not-loaded', /m\.macro\.mjs.*Not today/),
    ],
    [
      'that awaits',
      { 'm.macro.mjs': `${MODULE} await 1;` },
      using('./m.macro.mjs'),
      fails('macro-not-loaded', /m\.macro\.mjs.*await/),
    ],
    [
      'whose import is missing',
      { 'm.macro.js': "require('absent')" },
      using('./m.macro'),
      fails('macro-not-loaded', /m\.macro.*absent/),
    ],
    [
      'that exports no macro',
      { 'm.macro.js': 'module.exports = () => 1' },
      using('./m.macro'),
      fails('unknown-macro', /m\.macro.*defineMacro/),
    ],
    [
      'that has only a default',
      { 'm.macro.js': COMMON },
      using('./m.macro', '{ m }'),
      fails('unknown-macro', "import m from './m.macro'"),
    ],
    [
      'that has no default',
      { 'm.macro.js': `${REQUIRE}exports.go = ${times(2)}` },
      using('./m.macro'),
      fails('unknown-macro', "import { go } from './m.macro'"),
    ],
    [
      'that is an installed macro of the toolkit, and throws',
      { 'node_modules/kit.macro/index.js': `${REQUIRE}throw new Error('Broken.');` },
      using('kit.macro'),
      fails('macro-not-loaded', /kit\.macro.*Broken/),
    ],
  ]) {
    builds(name, { files, input }, check);
  }

  for (const [file, start, plugin] of [
    ['bad.macro.js', `${REQUIRE}module.exports =`, 'macros'],
    ['bad.macro.js', `${REQUIRE}module.exports =`, 'oql.macro/babel'],
    ['bad.macro.ts', `${IMPORT}export default`, 'oql.macro/babel'],
  ]) {
    builds(
      `whose grammar is bad: ${file} through ${plugin}`,
      { files: { [file]: `${start} ${times(2, { grammar: 'give # #' })};` }, input: using('./bad.macro'), plugin },
      fails('invalid-grammar', 'two captures', 'grammar:1:8', new RegExp(`The grammar is in /.*/${file}:3\\.`)),
    );
  }
});

describe('a module called `macro`', () => {
  const RUNS = "executed.push('module');";
  const importing = (source) => `import Macro from '${source}'; export default Macro;`;
  const isLeftAlone = (source) => (outcome) => expect(outcome).toMatchObject({ value: source, executed: [] });

  for (const [name, code, more] of [
    ['a component', `${RUNS} export default () => <b />;`],
    ['plain code', `${RUNS} module.exports = () => 1;`],
    ['code with a query', `import oql from 'oql.macro'; ${RUNS} export default oql\`from x in [] select x\`;`],
    [
      'code that calls a macro',
      `import m from './m.macro'; ${RUNS} export default m\`give 1\`;`,
      { 'm.macro.js': COMMON },
    ],
    ['code that only parses', `const { branchingParser } = require('oql.macro/toolkit'); ${RUNS}`],
    [
      'an index of components',
      "export { default } from './view.js';",
      { 'view.js': `${RUNS} export default () => <b />;` },
    ],
  ]) {
    const files = { 'package.json': APP, 'macro.js': code, ...more };
    builds(`is not run if it is ${name}`, { files, input: importing('./macro') }, isLeftAlone('./macro'));
  }

  builds(
    'is not run if its package has nothing to do with this one',
    {
      files: { 'node_modules/ui/package.json': { name: 'ui' }, 'node_modules/ui/macro.js': RUNS },
      input: importing('ui/macro'),
    },
    isLeftAlone('ui/macro'),
  );

  for (const [name, files, source = './macro'] of [
    ['hands a macro on', { 'macro.js': "module.exports = require('./inner');", 'inner.js': COMMON }],
    ['hands on a macro module', { 'macro.ts': "export { default } from './m.macro';", 'm.macro.ts': TYPED }],
    [
      'has its macro made by another file',
      {
        'macro.js': "module.exports = require('./make')(2);",
        'make.js': `${REQUIRE}module.exports = (n) => ${times('n')};`,
      },
    ],
    [
      'is in a package that depends on this one',
      {
        'node_modules/kit/package.json': { name: 'kit', peerDependencies: { 'oql.macro': '*' } },
        'node_modules/kit/macro.js': 'module.exports = require(`${__dirname}/inner`);',
        'node_modules/kit/inner.js': COMMON,
      },
      'kit/macro',
    ],
  ]) {
    builds(`expands if it ${name}`, { files: { 'package.json': APP, ...files }, input: using(source) }, gives(42));
  }

  builds(
    'is not run for a comment, a string or a type',
    {
      files: { 'side.macro.js': RUNS },
      filename: 'input.ts',
      input: `import pipe from 'pipe.macro'; import type { T } from './side.macro';
        // import side from './side.macro';
        export default pipe("'./side.macro' |> String");`,
    },
    isLeftAlone('./side.macro'),
  );
});
