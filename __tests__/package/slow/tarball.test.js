const path = require('node:path');
const { Project, cleanUp, pack, temporaryFolder } = require('../../support/pack.js');
const { packPipeMacro } = require('../support/consumer.js');

const tools = new Project(path.join(__dirname, '..'));
const unpacked = new Project(temporaryFolder('unpacked'));
let files;

beforeAll(() => {
  unpacked.run('tar', ['-xzf', pack()]);
  files = unpacked
    .run('tar', ['-tzf', pack()])
    .trim()
    .split('\n')
    .map((file) => path.posix.relative('package', file));
});
afterAll(cleanUp);

test('the tarball holds compiled code, its types, the README and the licence, and nothing else', () => {
  const isCode = (file) => /^(dist|macro)\/.*(\.m?js|\.d\.m?ts)$|\/package\.json$/.test(file);
  expect(files.filter((file) => !isCode(file)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'macro/pipe/LICENSE',
    'macro/pipe/README.md',
    'package.json',
    'typescript.d.ts',
    'typescript.js',
  ]);
  expect(require(unpacked.path('package/package.json')).license).toBe('MIT');
});

test('every entry point resolves for a tool that does not read exports', () => {
  const folder = unpacked.path('package');
  const entries = Object.keys(require(path.join(folder, 'package.json')).exports);
  // Node.js reads `exports` for a name only, and not for a path.
  const script = `
    const entries = ${JSON.stringify(entries)};
    const byPath = entries.map((entry) => require.resolve(process.cwd() + entry.slice(1)));
    const byName = entries.map((entry) => require.resolve('oql.macro' + entry.slice(1)));
    console.log(JSON.stringify({ byPath, byName }));`;
  const { byPath, byName } = JSON.parse(new Project(folder).run('node', ['-e', script]));
  expect(byPath).toEqual(byName.with(entries.indexOf('./typescript'), path.join(folder, 'typescript.js')));
});

function publint(...args) {
  const report = tools.run('publint', ['run', ...args, '--level', 'warning'], { env: { NO_COLOR: '1' } });
  return report.match(/^\d+\. .*/gm) ?? [];
}

test('publint passes both packages', () => {
  // It takes each copy of pipe.macro for a mere folder. It is linked as a package, whose `exports` Node.js does read.
  const mistaken = expect.stringMatching(/\/pipe[-\d.]*\/package\.json has an "exports" field/);
  expect(publint(pack())).toEqual([mistaken, mistaken]);
  expect(publint(packPipeMacro())).toEqual([]);
});

test('@arethetypeswrong/cli finds nothing', () => {
  const { status, stdout } = tools.attempt('attw', [pack(), '--no-definitely-typed', '--no-color']);
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('No problems found') });
});
