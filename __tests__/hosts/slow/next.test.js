const fs = require('node:fs');
const { cleanUp } = require('../../support/pack.js');
const { eventually, hydrated, withPage } = require('../support/browser.js');
const { expectTypingFiltersFruit } = require('../support/fruit-page.js');
const { nextCommands } = require('../support/next.js');
const { stopAll } = require('../support/processes.js');
const { COMPILER_CODE, MISSING_SET_UP, copyInto, installProject, scriptsIn } = require('../support/projects.js');

jest.setTimeout(600_000);

const BUNDLERS = ['turbopack', 'webpack'];

let project;
let flights;
const { build, buildAndServe, dev } = nextCommands(() => project);

const remove = (...names) => names.forEach((name) => fs.rmSync(project.path(name), { recursive: true, force: true }));
const read = (name) => fs.readFileSync(project.path(name), 'utf8');

beforeAll(() => {
  project = installProject('examples/next');
  fs.renameSync(project.path('next.config.ts'), project.path('example.config.ts'));
  flights = JSON.parse(read('node_modules/vega-datasets/data/flights-20k.json'));
});
afterEach(stopAll);
afterAll(cleanUp);

/** Checks the example's server component, client component, font and route handler against the raw data. */
async function expectExplorerWorks(page, address) {
  const count = (origin, destination) =>
    flights.filter((f) => f.origin === origin && (!destination || f.destination === destination)).length;

  await page.goto(address);
  const busiest = Math.max(...[...new Set(flights.map((f) => f.origin))].map((origin) => count(origin)));
  expect(await page.locator('.bars li').first().textContent()).toContain(busiest.toLocaleString('en-US'));
  const fonts = await page.evaluate('document.fonts.ready.then(all => [...all].map(f => `${f.family} ${f.status}`))');
  expect(fonts).toContain('inter loaded');

  const routes = () => page.locator('tbody b').allTextContents();
  const filter = await hydrated(page.getByLabel('Filter routes'));
  expect((await routes()).filter((codes) => !codes.includes('SEA'))).not.toEqual([]);
  await filter.pressSequentially(' Seattle');
  await eventually(async () => expect(await routes()).toEqual(Array(10).fill(expect.stringContaining('SEA'))));
  const [codes, shown] = await page.locator('tbody tr:first-child').locator('b, td + td').allTextContents();
  expect(Number(shown)).toBe(count(...codes.split(' → ')));

  const get = (code) => fetch(`${address}/api/airports/${code}`);
  const { name, destinations } = await (await get('sea')).json();
  expect(name).toBe('Seattle-Tacoma Intl');
  expect(destinations).toHaveLength(5);
  expect(destinations).toEqual(destinations.map(({ code }) => ({ code, flights: count('SEA', code) })));
  expect([(await get('ZZZZ')).status, (await get('not-a-code')).status]).toEqual([404, 400]);
}

/** A toolkit macro behind an alias, a module from the user's own loader, and whether React Compiler did its work. */
async function expectProbeWorks(page, address, isCompiled) {
  await page.goto(`${address}/probe`);
  await expectTypingFiltersFruit(page);
  const runs = await page.evaluate('globalThis.runs');
  await page.locator('#clicks').click();
  await eventually(async () => expect(await page.locator('#clicks').textContent()).toBe('clicked'));
  // The click changes nothing that the query reads, so a compiled component does not run it again.
  expect((await page.evaluate('globalThis.runs')) === runs).toBe(isCompiled);
}

describe.each(BUNDLERS)('withOql under %s', (bundler) => {
  beforeEach(() => copyInto(project, '__tests__/hosts/projects/next-overlay'));
  afterAll(() => remove('.next', 'next.config.js', 'app/probe'));

  describe.each([true, false])('React Compiler %s', (isCompiled) => {
    const env = { REACT_COMPILER: String(isCompiled) };
    const expectAppWorks = (address) =>
      withPage(async (page, errors) => {
        await expectExplorerWorks(page, address);
        await expectProbeWorks(page, address, isCompiled);
        expect(errors).toEqual([]);
      });

    test('next build', async () => {
      await buildAndServe([`--${bundler}`], env, expectAppWorks);
      expect(COMPILER_CODE.exec(scriptsIn(project.path('.next/static')))).toBeNull();
      // The loader with which Next.js runs React Compiler drops the source map that it is given.
      if (isCompiled) return;
      const maps = fs.readdirSync(project.path('.next/static'), { recursive: true }).filter((f) => f.endsWith('.map'));
      expect(maps.some((map) => read(`.next/static/${map}`).includes('orderby r[order] desc'))).toBe(true);
    });

    test('next dev', () => dev([`--${bundler}`], env, expectAppWorks));
  });

  test('next dev follows edits to a toolkit macro and to macro text', () =>
    dev([`--${bundler}`], {}, async (address) => {
      const expectPage = (text) =>
        eventually(async () => expect(await (await fetch(`${address}/probe`)).text()).toContain(text));
      const edit = (name, from, to) => project.write({ [name]: read(name).replace(from, to) });
      try {
        await expectPage('>unclicked<');
        edit('macros/choose.macro.js', 'fallback, value', 'value, fallback');
        await expectPage('>clicked<');
        edit('app/probe/page.jsx', 'where f.includes', 'wheere f.includes');
        await expectPage('page.jsx:13:46');
      } finally {
        copyInto(project, '__tests__/hosts/macros', 'macros');
      }
    }));
});

describe("the example's own configuration, which checks types", () => {
  beforeEach(() => {
    // As in a fresh clone, where Next.js has not yet written its declarations.
    remove('next-env.d.ts');
    project.write({
      'next.config.ts': `
        import example from './example.config';
        export default { ...example, experimental: { agentUpgrade: false } };`,
    });
  });
  afterAll(() => remove('.next', 'next.config.ts', 'lib/typo.ts'));

  test('builds and runs', () =>
    buildAndServe([], {}, (address) => withPage((page) => expectExplorerWorks(page, address))));

  test('fails on a typo in macro text', async () => {
    const typo = "import oql from 'oql.macro';\nexport default oql`from s in ['a'] select s.lenght`;";
    project.write({ 'lib/typo.ts': typo });
    const { status, output } = await build([]);
    expect(output).toMatch(/lib\/typo\.ts\(2,45\): error TS2551: Property 'lenght'/);
    expect(status).toBe(1);
  });
});

describe("Next.js's check for webpack settings that Turbopack would ignore", () => {
  function buildWith(config) {
    copyInto(project, '__tests__/hosts/projects/next-babelrc', 'checked');
    project.write({
      'checked/next.config.js': `const { withOql } = require('oql.macro/next');\nmodule.exports = ${config};`,
    });
    return build(['checked']);
  }
  afterAll(() => remove('checked'));
  const settings = '{ webpack: (config) => config, experimental: { agentUpgrade: false } }';

  test.each([`withOql(${settings})`, `withOql(() => (${settings}))`])('stops %s', async (config) => {
    const { status, output } = await buildWith(config);
    expect(output).toContain('with a `webpack` config and no `turbopack` config');
    expect(status).toBe(1);
  });

  test('is met by a later wrapper, and the macros still expand', async () => {
    const config = `((given) => ({ ...given, turbopack: { ...given.turbopack } }))(withOql(${settings}))`;
    expect(await buildWith(config)).toMatchObject({ status: 0 });
  });
});

describe('without withOql', () => {
  function configure({ plugins, reactCompiler = false }) {
    remove('plain');
    copyInto(project, '__tests__/hosts/projects/next-babelrc', 'plain');
    const config = { reactCompiler, experimental: { agentUpgrade: false } };
    project.write({ 'plain/next.config.js': `module.exports = ${JSON.stringify(config)};` });
    if (plugins) project.write({ 'plain/.babelrc': { presets: ['next/babel'], plugins } });
  }
  afterAll(() => remove('plain'));

  describe.each(BUNDLERS)('under %s', (bundler) => {
    test.each([
      ['macros', false],
      ['oql.macro/babel', true],
    ])('a .babelrc with %s works, React Compiler %s', (plugin, reactCompiler) => {
      configure({ plugins: [plugin], reactCompiler });
      return buildAndServe(['plain', `--${bundler}`], {}, (address) =>
        withPage(async (page) => {
          await page.goto(address);
          await expectTypingFiltersFruit(page);
        }),
      );
    });

    test('React Compiler ahead of babel-plugin-macros is a build error that names withOql', async () => {
      configure({ plugins: ['macros'], reactCompiler: true });
      const { status, output } = await build(['plain', `--${bundler}`]);
      expect(output).toMatch(/withOql.*\[react-compiler-ran-first\]\s+--> .*page\.jsx:11:16/);
      expect(status).toBe(1);
    });

    test('no set-up at all is a build error that names it', async () => {
      configure({});
      const { status, output } = await build(['plain', `--${bundler}`]);
      expect(output).toMatch(MISSING_SET_UP);
      expect(output).not.toContain("Can't resolve");
      expect(status).toBe(1);
    });
  });
});
