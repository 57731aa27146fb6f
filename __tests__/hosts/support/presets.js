const { copyInto } = require('./projects.js');
const { REPORT, reportFiles } = require('./report.js');
const { printedValues, printingModule } = require('./samples.js');

const ES5 = { targets: 'ie 11', modules: 'commonjs' };
const PLUGINS = ['macros', 'oql.macro/babel'];

// Array destructuring and spread of a Query that user code holds are beyond a macro's reach, so these use neither.
const CLOSING = `
import oql from 'oql.macro';
const log = [];
const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => (log.push('closed'), {}) }) };
log.push(oql\`from x in endless from y in endless take 2 select x + y\`.toArray());
outer: for (const n of [1, 2]) for (const x of oql\`from x in endless select x + n\`) { log.push(x); continue outer; }
console.log(JSON.stringify(log));`;

/** Gives a function that compiles files of the project with its own Babel and Node.js: `[input, output, …]`. */
function compilerOf(project) {
  copyInto(project, '__tests__/hosts/support/compile-files.js', 'compile-files.cjs');
  return (options, ...files) => project.run('node', ['compile-files.cjs', JSON.stringify(options), ...files]);
}

/** The tests that hold for each major version of Babel. `extraSettings` are further `[name, options]` pairs. */
function describePresets(getProject, extraSettings = []) {
  function evaluate(source, options, extension = 'cjs') {
    const project = getProject();
    project.write({ 'input.ts': source });
    const presets = [...(options.presets ?? []), '@babel/preset-typescript'];
    compilerOf(project)({ ...options, presets }, 'input.ts', `output.${extension}`);
    return JSON.parse(project.run('node', [`output.${extension}`]));
  }

  test('oql.macro/babel compiles the report', () => {
    const project = getProject();
    project.write(reportFiles('ts', { folder: 'report', suffix: '' }));
    const files = ['report', 'prices', 'macro'].flatMap((name) => [`report/${name}.ts`, `report/${name}.js`]);
    const presets = [['@babel/preset-env', ES5], '@babel/preset-typescript'];
    compilerOf(project)({ plugins: ['oql.macro/babel'], presets }, ...files);
    const printed = project.run('node', ['-p', "JSON.stringify(require('./report/report.js').report)"]);
    expect(JSON.parse(printed)).toEqual(REPORT);
  });

  describe.each(PLUGINS)('%s', (plugin) => {
    test('ES module output', () => {
      expect(evaluate(printingModule, { plugins: [plugin] }, 'mjs')).toEqual(printedValues);
    });

    const env = (assumptions) => ({ presets: [['@babel/preset-env', ES5]], assumptions });
    const sloppy = ['iterableIsArray', 'skipForOfIteratorClosing', 'noDocumentAll', 'pureGetters', 'noNewArrows'];
    describe.each([
      ['CommonJS output', { presets: [['@babel/preset-env', { ...ES5, targets: { node: 'current' } }]] }],
      ['ES5', env({})],
      ['ES5 with assumptions', env(Object.fromEntries(sloppy.map((name) => [name, true])))],
      ...extraSettings,
    ])('%s', (_, settings) => {
      const options = { ...settings, plugins: [plugin, ...(settings.plugins ?? [])] };

      test('gives the right values', () => expect(evaluate(printingModule, options)).toEqual(printedValues));

      test('closes iterators', () => {
        expect(evaluate(CLOSING, options)).toEqual(['closed', 'closed', [2, 2], 2, 'closed', 3, 'closed']);
      });
    });

    describe.each([
      ['before', (typescript) => [plugin, typescript]],
      ['after', (typescript) => [typescript, plugin]],
    ])('%s the TypeScript plugin', (_, order) => {
      const source = `
        import type { Result } from 'pipe.macro/runtime';
        import oql from 'oql.macro';
        import { pipe, pipeRes } from 'pipe.macro';
        import { ok } from 'pipe.macro/runtime';
        import { basename, ParsedPath } from 'node:path';
        const result: Result<string, never> = pipeRes\`'a/b' |> name => ok(basename(name) as ParsedPath['base']) |> ok\`;
        console.log(JSON.stringify([result, oql\`from x in [1, 2] orderby x desc select pipe('x |> String')\`]));`;

      test.each([
        ['mjs', []],
        ['cjs', ['@babel/plugin-transform-modules-commonjs']],
      ])('an import that only macro text uses survives as %s', (extension, modules) => {
        const plugins = [...order('@babel/plugin-transform-typescript'), ...modules];
        expect(evaluate(source, { plugins }, extension)).toEqual([{ ok: true, value: 'b' }, ['2', '1']]);
      });
    });
  });
}

module.exports = { ES5, PLUGINS, compilerOf, describePresets };
