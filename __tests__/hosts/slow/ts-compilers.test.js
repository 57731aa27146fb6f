const fs = require('node:fs');
const { cleanUp } = require('../../support/pack.js');
const { linesMarked, missesOf, sources } = require('../../tools/support/measure.js');
const { installProject } = require('../support/projects.js');
const { MISTAKE, REPORT, THROWS, reportFiles } = require('../support/report.js');

jest.setTimeout(600_000);

// Its expansion does not pass a strict check.
const TOTALS = `import oql from 'oql.macro';
const rows = [{ key: 'a', n: 1 }, { key: 'a', n: 2 }];
export const totals = oql<number>\`from r in rows group r by r.key into g orderby g.key select g.sum(r => r.n)\`.toArray();
`;
/** A type error at 4:14, behind an expansion. */
const WRONG = `${TOTALS}export const wrong: string[] = totals;\n`;

let project;

beforeAll(() => {
  project = installProject('__tests__/hosts/projects/ts-compilers');
  project.write({ ...reportFiles('ts', { folder: 'src', suffix: '' }), 'src/totals.ts': TOTALS });
  project.write({ 'src/throws.ts': THROWS, 'raw.mjs': MISTAKE });
});
afterEach(() => fs.rmSync(project.path('src/wrong.ts'), { force: true }));
afterAll(cleanUp);

describe('ts-loader', () => {
  const main = `
    import { report } from './src/report.ts';
    import { totals } from './src/totals.ts';
    import raw from './raw.mjs?raw';
    console.log(JSON.stringify({ report, totals, raw }));
    import(/* webpackMode: 'eager' */ './src/throws.ts');`;

  test.each(['{}', '{"transpileOnly":true}'])('with the options %s', (options) => {
    project.write({ 'main.mjs': main });
    project.run('node', ['webpack.js', './main.mjs', options]);
    const { stdout, stderr } = project.attempt('node', ['--enable-source-maps', 'dist/main.js']);
    expect(JSON.parse(stdout)).toEqual({ report: REPORT, totals: [3], raw: MISTAKE });
    expect(stderr).toMatch(/throws\.ts:4:/);
  });

  test("reports a type error at its place in the user's text, and no other", () => {
    project.write({ 'src/wrong.ts': WRONG });
    const { status, stderr } = project.attempt('node', ['webpack.js', './src/wrong.ts']);
    expect([status, stderr.match(/\w+\.ts\(\d+,\d+\)|TS\d+/g)]).toEqual([1, ['wrong.ts(4,14)', 'TS2322']]);
  });
});

test('ts-jest runs the expanded code, and checks the text that the user wrote', () => {
  project.write({
    'src/wrong.ts': WRONG,
    'tests/report.test.ts': `
      import { report } from '../src/report';
      import { totals } from '../src/totals';
      test('report', () => expect([report, totals.map((n) => n + 1)]).toEqual([${JSON.stringify(REPORT)}, [4]]));`,
    'tests/throws.test.ts': "import '../src/throws';",
    'tests/wrong.test.ts': "import '../src/wrong';",
  });
  const { stdout } = project.attempt('jest', ['--runInBand', '--json', '--no-cache', '--no-colors']);
  const results = JSON.parse(stdout).testResults.toSorted((a, b) => a.name.localeCompare(b.name));
  expect(results).toMatchObject([
    { status: 'passed', message: '' },
    { status: 'failed', message: expect.stringMatching(/throws\.ts:4:/) },
    { status: 'failed', message: expect.stringMatching(/wrong\.ts\S*?4\S*?14\b.*TS2322/) },
  ]);
});

test.each(['babel', 'v8'])('ts-jest with the coverage provider %s names the lines that never ran', (provider) => {
  const source = `// @ts-nocheck\n${sources['partly.js']}`;
  project.write({
    'measured/partly.ts': source,
    'measured/all.test.ts': `import * as all from './partly';
      test('calls each export', async () => { for (const run of Object.values(all)) await run(); });`,
  });
  const coverage = ['--coverage', `--coverageProvider=${provider}`, '--coverageReporters=json'];
  project.run('jest', ['--no-cache', '--roots=measured', ...coverage]);
  const reports = JSON.parse(fs.readFileSync(project.path('coverage/coverage-final.json'), 'utf8'));
  fs.rmSync(project.path('measured'), { recursive: true });
  // V8 also names a line that only closes such code.
  const holdsCode = (line) => /[a-z%]/.test(source.split('\n')[line - 1]);
  const { lines } = missesOf(reports[project.path('measured/partly.ts')]);
  expect(lines.filter(holdsCode)).toEqual(linesMarked(source, 'never'));
});

test('oql-check, which the manual puts beside both, passes the report', () => {
  fs.rmSync(project.path('src/throws.ts'));
  project.run('oql-check');
});
