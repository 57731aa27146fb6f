const fs = require('node:fs');
const { cleanUp } = require('../../support/pack.js');
const { eventually, withPage } = require('../support/browser.js');
const { stopAll, withServer } = require('../support/processes.js');
const { COMPILER_CODE, installProject, scriptsIn } = require('../support/projects.js');
const { REPORT, reportFiles } = require('../support/report.js');

jest.setTimeout(600_000);

let project;

beforeAll(() => {
  project = installProject('__tests__/hosts/projects/components');
  // The sample is the script of a component here, so it has no exports.
  const { 'src/report.ts': report, ...imported } = reportFiles('ts', { folder: 'src', suffix: '' });
  const script = report.replace('export const', 'const');
  project.write({
    ...imported,
    'src/Report.vue': `<script setup lang="ts">${script}</script>\n<template><pre>{{ report }}</pre></template>`,
    'src/Report.svelte': `<script lang="ts">${script}</script>\n<pre>{JSON.stringify(report)}</pre>`,
  });
});
afterEach(stopAll);
afterAll(cleanUp);

function visit(command, check) {
  return withServer(project, ['vite', command, '--host', '127.0.0.1', '--port', '0'], {}, (address) =>
    withPage(async (page, errors) => {
      await page.goto(address);
      const expectShown = (app, texts) =>
        eventually(async () => {
          const shown = await page.locator(`#${app} :is(button, output)`).allTextContents();
          expect({ shown, errors }).toEqual({ shown: texts, errors: [] });
        });
      await check(page, expectShown);
    }),
  );
}

async function expectRowsFollowState(page, expectShown) {
  await expectShown('vue', ['10', '4 3 2 1', '2']);
  await expectShown('svelte', ['10', '4 3 2 1', '2', '4 3 2 1', '4 3 2 1']);
  expect((await page.locator('pre').allTextContents()).map((text) => JSON.parse(text))).toEqual([REPORT, REPORT]);
  for (const app of ['vue', 'svelte']) await page.locator(`#${app} button`).click();
  await expectShown('vue', ['20', '4 3 2', '4']);
  await expectShown('svelte', ['20', '4 3 2', '4', '4 3 2', '4 3 2']);
}

test('Vitest renders both as a server does', () => {
  project.run('vitest', ['run', '--reporter=json', '--outputFile=results.json']);
  expect(require(project.path('results.json'))).toMatchObject({ success: true, numPassedTests: 2 });
});

test('in a build, rows follow props and state', async () => {
  project.run('vite', ['build']);
  expect(COMPILER_CODE.exec(scriptsIn(project.path('dist')))).toBeNull();
  await visit('preview', expectRowsFollowState);
});

test('in development they do too, and also follow edits to macro text, to markup and to a macro', () =>
  visit('dev', async (page, expectShown) => {
    await expectRowsFollowState(page, expectShown);
    const edit = (name, from, to) =>
      project.write({ [name]: fs.readFileSync(project.path(name), 'utf8').replace(from, to) });
    // The state lives in the parents, so it outlasts each edit unless the page reloads.
    for (const kind of ['vue', 'svelte']) edit(`src/Rows.${kind}`, 'orderby n desc', 'orderby n');
    await expectShown('vue', ['20', '2 3 4', '4']);
    await expectShown('svelte', ['20', '2 3 4', '4', '4 3 2', '4 3 2']);
    edit('src/Rows.vue', "join(' ')", "join('+')");
    await expectShown('vue', ['20', '2+3+4', '4']);
    edit('macros/twice.macro.ts', '= 2', '= 3');
    await expectShown('vue', ['20', '2+3+4', '6']);
    await expectShown('svelte', ['20', '2 3 4', '6', '4 3 2', '4 3 2']);
  }));

function buildAlone(name, text, ...flags) {
  project.write({
    [`alone/${name}`]: text,
    'alone/index.html': `<script type="module">import c from './${name}'; console.log(c);</script>`,
  });
  const { status, stderr } = project.attempt('vite', ['build', 'alone', '--config', ...flags]);
  return { status, stderr };
}

test.each([
  [
    'A.vue',
    "<script setup>\nimport pipe from 'pipe.macro';\n</script>\n<template>{{ pipe`1 |> String` }}</template>",
    '4:14',
  ],
  ['A.svelte', "<script>\nimport pipe from 'pipe.macro';\n</script>\n<p>{pipe`1 |> String`}</p>", '4:5'],
])('a macro in the markup of %s fails the build', (name, text, position) => {
  expect(buildAlone(name, text, 'vite.config.js')).toEqual({
    status: 1,
    stderr: expect.stringMatching(new RegExp(`Move the call.*\\[macro-in-markup\\]\\s+--> .*${name}:${position}`)),
  });
});

describe('Babel after the framework', () => {
  const script = (declaration, attributes = '') => `<script${attributes}>
    import oql from 'oql.macro';
    ${declaration};
    const rows = () => oql\`from x in [1, 2] where x >= top select x\`.toArray();
    </script>`;

  test.each([
    ['state', 'A.svelte', `${script('let top = $state(1)')}<button onclick={() => top++}>{rows()}</button>`],
    ['a prop', 'A.svelte', `${script('let { top } = $props()')}{rows()}`],
    ['a prop', 'A.vue', `${script("const { top } = defineProps(['top'])", ' setup')}<template>{{ rows() }}</template>`],
  ])('fails the build if the text reads %s in %s', (_, name, text) => {
    expect(buildAlone(name, text, 'late.config.js')).toEqual({
      status: 1,
      stderr: expect.stringMatching(/never saw `top`.*oql\.macro\/vite.*\[framework-ran-first\]/),
    });
  });

  test('still builds text that reads neither', () => {
    expect(buildAlone('A.svelte', `${script('const top = 1')}{rows()}`, 'late.config.js').status).toBe(0);
  });
});
