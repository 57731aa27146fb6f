const { useNode24 } = require('../../support/node24.js');
const { cleanUp } = require('../../support/pack.js');
const { eventually, withPage } = require('../support/browser.js');
const { finish, stopAll, withServer } = require('../support/processes.js');
const { installProject } = require('../support/projects.js');
const { REPORT, reportFiles } = require('../support/report.js');

jest.setTimeout(600_000);

const env = { ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' };

let project;

beforeAll(() => {
  project = installProject('__tests__/hosts/projects/astro');
  useNode24(project);
  project.write(reportFiles('ts', { folder: 'src', suffix: '' }));
});
afterEach(stopAll);
afterAll(cleanUp);

test.each(['dev', 'preview'])('astro %s expands front matter, scripts and MDX', async (command) => {
  if (command === 'preview') project.run('astro', ['build'], { env });
  await withServer(project, ['astro', command, '--host', '127.0.0.1', '--port', '0'], env, (address) =>
    withPage(async (page, errors) => {
      const shown = () => page.locator('output').allTextContents();
      await page.goto(address);
      await eventually(async () => expect(await shown()).toEqual(['pear fig', 'fig', 'fig']));
      expect(JSON.parse(await page.locator('pre').textContent())).toEqual(REPORT);
      await page.goto(`${address}/doc`);
      expect([await shown(), errors]).toEqual([['yam pear fig'], []]);
    }),
  );
});

test('a macro in the markup fails the build', async () => {
  project.write({ 'src/pages/markup.astro': "---\nimport pipe from 'pipe.macro';\n---\n<p>{pipe`1 |> String`}</p>" });
  const { status, output } = await finish(project, ['astro', 'build'], env);
  expect(output).toMatch(/Move the call into the front matter.*\s+--> .*markup\.astro:4:5/);
  expect(status).toBe(1);
});
