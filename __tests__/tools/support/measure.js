const fs = require('node:fs');
const path = require('node:path');
const { binOf, projectWith } = require('./project.js');

const MEASURED = path.join(__dirname, '../measured');
const sources = Object.fromEntries(
  fs.readdirSync(MEASURED).map((name) => [name, fs.readFileSync(path.join(MEASURED, name), 'utf8')]),
);

/** Calls each export of the modules `names`, and writes down their code as it ran. */
const callsEverything = (names) => `
  import fs from 'node:fs';
  ${names.map((name, index) => `import * as module${index} from './src/${name}';`).join('\n')}
  const functions = [${names.map((_, index) => `module${index}`)}].flatMap(Object.values);
  async function callAll() {
    for (const run of functions) await run();
    fs.writeFileSync('ran.txt', functions.join('\\n'));
  }
  if (typeof test === 'function') test('calls each export', callAll);
  else callAll();`;

/** Runs `commands` over the modules in `measured/`. Gives the `code` that ran, and the `reports` by file name. */
function measure(files, commands, names = Object.keys(sources)) {
  const modules = Object.fromEntries(names.map((name) => [`src/${name}`, sources[name]]));
  const project = projectWith({ ...modules, 'all.test.js': callsEverything(names), ...files });
  for (const command of commands) project.run('node', command);
  const report = project.path('coverage/coverage-final.json');
  const reports = Object.entries(fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, 'utf8')) : {});
  return {
    code: fs.readFileSync(project.path('ran.txt'), 'utf8'),
    reports: Object.fromEntries(reports.map(([file, counts]) => [path.basename(file), counts])),
  };
}

function underJest(coverageProvider, babel, { files, collectCoverage = true } = {}) {
  const config = { cacheDirectory: '<rootDir>/.cache', collectCoverage, coverageProvider, coverageReporters: ['json'] };
  return measure({ ...files, 'babel.config.json': babel, 'jest.config.json': config }, [[binOf('jest')]]);
}

const VITEST = ['node_modules/vitest/vitest.mjs', 'run'];

const vitestOptions = (provider, enabled = true) => ({
  globals: true,
  // The checkout is linked, and Vitest would compile its runtime as one of the project's own files.
  server: { deps: { external: ['/dist/'] } },
  coverage: { enabled, provider, reporter: ['json'], include: ['src/*'] },
});

function underVitest(provider, { from, options = '' }, enabled = true) {
  const test = vitestOptions(provider, enabled);
  const config = `import plugin from '${from}';
    export default { cacheDir: '.cache', plugins: [plugin(${options})], test: ${JSON.stringify(test)} };`;
  return measure({ 'vitest.config.mjs': config }, [VITEST]);
}

/** Renders the Vue component `source` once. Gives its report. */
function underVue(provider, source) {
  const files = {
    'src/Page.vue': source,
    'vitest.config.mjs': `import vue from '@vitejs/plugin-vue';
      import oql from 'oql.macro/vite';
      export default { cacheDir: '.cache', plugins: [oql(), vue()], test: ${JSON.stringify(vitestOptions(provider))} };`,
    'page.test.js': `import { createSSRApp } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      import Page from './src/Page.vue';
      test('renders', () => renderToString(createSSRApp(Page)));`,
  };
  return measure(files, [VITEST], []).reports['Page.vue'];
}

const C8 = ['node_modules/c8/bin/c8.js', '--reporter=json'];

/** Node.js 20 runs no TypeScript. */
function underC8() {
  const scripts = Object.keys(sources).filter((name) => name.endsWith('.js'));
  const files = { 'package.json': { type: 'module' } };
  return measure(files, [[...C8, '--include=src', 'node', '--import=oql.macro/register', 'all.test.js']], scripts);
}

/** A build that cannot know of the tool which measures it later. */
function underC8AfterBuild() {
  const build = `process.env.OQL_COVERAGE = '1';
    require('esbuild').build({
      entryPoints: ['all.test.js'], outfile: 'built.js', platform: 'node', packages: 'external',
      bundle: true, sourcemap: true, plugins: [require('oql.macro/esbuild')()],
    });`;
  return measure({ 'build.js': build }, [['build.js'], [...C8, 'node', 'built.js']]);
}

const sorted = (lines) => [...new Set(lines)].sort((a, b) => a - b);

/** The lines on which a report has counts of 0. As in Istanbul's own tables, a line has run if any statement on it has. */
function missesOf({ statementMap, s, branchMap, b, fnMap, f }) {
  const linesWhere = (map, test) =>
    sorted(Object.entries(map).flatMap(([id, { loc, start = loc.start }]) => (test(id) ? start.line : [])));
  const ran = linesWhere(statementMap, (id) => s[id] > 0);
  const statements = linesWhere(statementMap, (id) => s[id] === 0);
  return {
    lines: statements.filter((line) => !ran.includes(line)),
    statements,
    branches: linesWhere(branchMap, (id) => b[id].includes(0)),
    functions: linesWhere(fnMap, (id) => f[id] === 0),
  };
}

/** The lines of `source` that end in the comment `mark`. */
const linesMarked = (source, mark) =>
  source.split('\n').flatMap((text, index) => (text.endsWith(`// ${mark}`) ? index + 1 : []));

module.exports = { sources, underJest, underVitest, underVue, underC8, underC8AfterBuild, missesOf, linesMarked };
