const { cleanUp } = require('../../support/pack.js');
const { eventually, withPage } = require('../support/browser.js');
const { expectTypingFiltersFruit } = require('../support/fruit-page.js');
const { compilerOf } = require('../support/presets.js');
const { stopAll, withServer } = require('../support/processes.js');
const { COMPILER_CODE, MISSING_SET_UP, installProject, scriptsIn } = require('../support/projects.js');
const { MISTAKE, REPORT, reportFiles } = require('../support/report.js');
const { DATA, IMPORTS, syncSamples } = require('../support/samples.js');

jest.setTimeout(600_000);

let project;

beforeAll(() => {
  project = installProject('__tests__/hosts/projects/vite');
  project.write({
    ...reportFiles('ts', { folder: 'src', suffix: '' }),
    'src/mistake.js': MISTAKE,
    'src/report.spec.ts': `
      import { expect, test } from 'vitest';
      import { report } from './report';
      test('the report', () => expect(report).toEqual(${JSON.stringify(REPORT)}));`,
    'bare.config.js': "import react from '@vitejs/plugin-react'; export default { plugins: [react()] };",
  });
});
afterEach(stopAll);
afterAll(cleanUp);

describe.each(['dev', 'preview'])('vite %s', (command) => {
  function visit(config, check) {
    if (command === 'preview') {
      project.run('vite', ['build', '--config', config]);
      expect(COMPILER_CODE.exec(scriptsIn(project.path('dist')))).toBeNull();
    }
    const server = ['vite', command, '--config', config, '--host', '127.0.0.1', '--port', '0'];
    return withServer(project, server, {}, (address) =>
      withPage(async (page, errors) => {
        await page.goto(address);
        await check(page, errors, address);
      }),
    );
  }

  test('oql.macro/vite serves React, inline scripts, workers and aliases, and leaves ?raw', () =>
    visit('vite.config.js', async (page, errors, address) => {
      await expectTypingFiltersFruit(page);
      await page.goto(`${address}/report.html`);
      await eventually(async () => {
        const shown = JSON.parse((await page.locator('pre').textContent()) || 'null');
        expect([shown, errors]).toEqual([{ report: REPORT, raw: MISTAKE, fromWorker: 'cherry', aliased: 42 }, []]);
      });
    }));

  test('the Babel plugin serves React too', () =>
    visit('with-babel.config.js', async (page, errors) => {
      await expectTypingFiltersFruit(page);
      expect(errors).toEqual([]);
    }));

  test('without the plugin, the page names the missing set-up', () =>
    visit('bare.config.js', (_, errors) => eventually(() => expect(errors[0]).toMatch(MISSING_SET_UP))));
});

test.each(['vite.config.js', 'with-babel.config.js'])('Vitest with %s', (config) => {
  project.run('vitest', ['run', '--config', config, '--reporter=json', `--outputFile=${config}.json`]);
  expect(require(project.path(`${config}.json`))).toMatchObject({ success: true, numPassedTests: 3 });
});

test('the plugin has a type that Vite takes', () => {
  project.write({
    'typed.config.ts': `
      import oql from 'oql.macro/vite';
      export default { plugins: [oql()] } satisfies import('vite').UserConfig;`,
  });
  const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'preserve', 'typed.config.ts'];
  project.run('node', [require.resolve('typescript/bin/tsc'), ...options]);
});

describe('React Compiler', () => {
  const component = (code, index) =>
    `export function C${index}({ xs, set, pairs, half, show }) { 'use memo'; return [show(${code})]; }`;

  describe.each([
    ['react-compiler', 'oql.macro/babel'],
    ['macros', 'react-compiler'],
  ])('with the plugins %s, %s', (...plugins) => {
    let report;
    beforeAll(() => {
      // One component a line, from the first line on.
      const components = syncSamples.map(([code], index) => component(code, index)).join('\n');
      project.write({ 'samples.js': `${components}\n${IMPORTS}\nexport const data = ${DATA};` });
      report = JSON.parse(project.run('node', ['render-samples.js', 'samples.js', ...plugins]));
    });

    test.each(syncSamples.map((sample, index) => [...sample, index]))('optimises %s', (_, value, index) => {
      expect([report.verdicts[index + 1], report.values[`C${index}`]]).toEqual(['CompileSuccess', value]);
    });
  });

  describe('ahead of the macros', () => {
    const compile = (source, ...passes) => {
      project.write({ 'input.js': `${IMPORTS}\n${source}` });
      for (const plugins of passes) compilerOf(project)({ plugins }, 'input.js', 'input.js');
    };
    const hook = (code) => `export function useRows(xs) { useEffect(); return [${code}]; }`;

    test.each(['oql`from x in xs select x`', "oql('from x in xs select x')", 'xs.map(() => pipe`xs |> String`)'])(
      '%s is refused, in the same pass and in a later one',
      (code) => {
        expect(() => compile(hook(code), ['react-compiler', 'macros'])).toThrow(/withOql.*\s+--> .*input\.js:4:/);
        expect(() => compile(hook(code), ['react-compiler'], ['oql.macro/babel'])).toThrow(/withOql/);
      },
    );

    test('the call form, and text outside components, hide nothing from it and compile', () => {
      const source = `${hook('pipe(xs, String)')} const sum = (xs) => oql\`from x in xs select x\`.sum();`;
      compile(`${source} console.log(sum([1, 2]));`, ['react-compiler', 'macros']);
      expect(project.run('node', ['input.js'])).toBe('3\n');
    });
  });
});
