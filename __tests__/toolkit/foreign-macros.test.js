const { buildTests } = require('./support/builds.js');

const builds = buildTests();
const COMMONJS = '@babel/plugin-transform-modules-commonjs';

const macroWith = (body) =>
  `module.exports = require('babel-plugin-macros').createMacro(({ references, state, babel: { template } }) => { ${body} });`;
const DOUBLE = `for (const { parentPath: call } of references.default) {
  call.replaceWith(template.expression.ast\`2 * \${call.node.arguments[0]}\`);
}`;
const files = {
  'node_modules/double.macro/index.js': macroWith(DOUBLE),
  'node_modules/kept.macro/index.js': macroWith(`${DOUBLE} return { keepImports: true };`),
  'node_modules/swap.macro/index.js': macroWith(
    "state.file.path.node.body.push(template.ast('function double(n) { return 2 * n; }'));",
  ),
  'node_modules/native.macro/index.js': "throw new Error('Only an SWC plugin can expand this.');",
  'own.macro.js': macroWith(DOUBLE),
};

const OQL = "import oql from 'oql.macro';";
const FOREIGN = "import double from 'double.macro';";
const query = (expression) => `\nexport default oql\`from x in [21] select ${expression}\`.first();`;
const build = (input, options) => ({ files, input, plugin: 'macros', ...options });
const gives42 = (outcome) => expect(outcome).toMatchObject({ value: 42 });

describe("another package's macro expands", () => {
  const withBoth = { plugins: ['macros', 'oql.macro/babel', COMMONJS] };
  for (const [name, step] of [
    ['in text, if it is imported later', build(OQL + FOREIGN + query('double(x)'))],
    [
      'in text, if it is imported between ours',
      build(`import pipe from 'pipe.macro'; ${FOREIGN + OQL + query('double(x)')}`),
    ],
    ['in text, in any order with both plugins', build(FOREIGN + OQL + query('double(x)'), withBoth)],
    ['in a hole, if it is imported earlier', build(FOREIGN + OQL + query('${double(21)}'))],
    ['in a hole, if it is imported later', build(OQL + FOREIGN + query('${double(21)}'))],
    ['around a query', build(`${FOREIGN + OQL} export default double(oql\`from x in [21] select x\`.first());`)],
    ['to a declaration of its name', build(`import double from 'swap.macro'; ${OQL + query('double(x)')}`)],
  ]) {
    builds(name, step, gives42);
  }
});

describe('a macro that has had its turn is a located error in text', () => {
  const lateMacros = { filename: 'input.ts', plugins: ['@babel/plugin-transform-typescript', 'macros'] };
  for (const [name, imports, options, use = 'double(x)'] of [
    ['imported earlier', FOREIGN + OQL],
    ['required earlier', `const double = require('double.macro'); ${OQL}`],
    ["of the user's own", `import double from './own.macro'; ${OQL}`],
    ['that keeps its import', `import double from 'kept.macro'; ${OQL}`],
    ['whose import the TypeScript plugin dropped', OQL + FOREIGN, lateMacros],
    ['in nested text', FOREIGN + OQL, {}, "oql('from y in [x] select double(y)')"],
    ['as a JSX tag', `import Trans from 'double.macro'; ${OQL}`, { filename: 'input.jsx' }, '<Trans />'],
  ]) {
    const column = query(use).search(/double|Trans/);
    builds(name, build(imports + query(use), options), ({ error }) => {
      expect(error).toMatchObject({ code: 'foreign-macro-ran-first', line: 2, column });
      expect(error.reason).toContain('in a hole');
    });
  }

  for (const [name, code] of [
    ['a range variable', '\nexport default oql`from double in [42] select double`.first();'],
    ['a parameter', '\nexport default ((double) => oql`from x in [2] select double * x`.first())(21);'],
    ['a property', query('({ double: 2 * x }).double')],
  ]) {
    builds(`but not ${name} of the same name`, build(FOREIGN + OQL + code), gives42);
  }
});

describe('our plugin leaves alone', () => {
  for (const source of ['double.macro', 'native.macro', 'absent.macro', 'absent/macro', './own.macro']) {
    const input = `import other from '${source}'; ${OQL + query('other')}`;
    builds(source, { files, input }, (outcome) => expect(outcome).toMatchObject({ value: source }));
  }

  builds(
    'an alias that babel-plugin-macros has to find',
    { input: `import m from '@/m.macro'; ${OQL}`, plugins: ['oql.macro/babel', 'macros'] },
    ({ error }) => expect(error.code).toBe('MODULE_NOT_FOUND'),
  );
});
