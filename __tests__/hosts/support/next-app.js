const fs = require('node:fs');
const { cleanUp } = require('../../support/pack.js');
const { withPage } = require('./browser.js');
const { expectTypingFiltersFruit } = require('./fruit-page.js');
const { nextCommands } = require('./next.js');
const { stopAll } = require('./processes.js');
const { copyInto, installProject } = require('./projects.js');
const { REPORT, reportFiles } = require('./report.js');

/** A client component, a server component with the report, one in plain TypeScript, and a page in MDX. */
const expectAppWorks = (address) =>
  withPage(async (page, errors) => {
    const visit = async (route) => expect((await page.goto(address + route)).status()).toBe(200);
    await visit('/');
    await expectTypingFiltersFruit(page);
    await visit('/report');
    expect(JSON.parse(await page.locator('pre').textContent())).toEqual(REPORT);
    await visit('/syntax');
    expect(await page.locator('output').textContent()).toBe('large');
    await visit('/doc');
    expect(await page.locator('output').textContent()).toBe('yam pear fig');
    expect(errors).toEqual([]);
  });

/**
 * Tests one application on a major version of Next.js. Each of `runs` is a command with its flags, and the settings
 * that projects/next-app/next.config.js reads from the environment.
 */
function describeNextApp(major, runs) {
  let project;
  const next = nextCommands(() => project);

  beforeAll(() => {
    project = installProject(`__tests__/hosts/projects/next${major}`);
    for (const part of ['next-babelrc', 'next-app']) copyInto(project, `__tests__/hosts/projects/${part}`);
    project.write(reportFiles('ts', { folder: 'lib', suffix: '' }));
  });
  afterEach(async () => {
    await stopAll();
    for (const name of ['.next', 'next-env.d.ts', 'app/typo.ts'])
      fs.rmSync(project.path(name), { recursive: true, force: true });
  });
  afterAll(cleanUp);

  test.each(runs)(`Next.js ${major}: next %s, with %j`, async (line, env) => {
    const [command, ...flags] = line.split(' ');
    if (command === 'dev') return next.dev(flags, env, expectAppWorks);
    if (!env.TYPO) {
      return next.buildAndServe(flags, env, (address, output) => {
        expect(output).not.toMatch(/Invalid next\.config|Webpack is configured/);
        return expectAppWorks(address);
      });
    }
    project.write({
      'app/typo.ts': "import oql from 'oql.macro';\nexport default oql`from s in ['a'] select s.lenght`;",
    });
    const { status, output } = await next.build(flags, env);
    expect(output).toMatch(/app\/typo\.ts\(2,45\): error TS2551: Property 'lenght'/);
    expect(status).toBe(1);
  });
}

module.exports = { describeNextApp };
