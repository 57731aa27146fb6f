const fs = require('node:fs');
const path = require('node:path');
const { bin, version } = require('../package.json');
const { root } = require('./support/compile.js');
const { Project, cleanUp, temporaryFolder } = require('./support/pack.js');

const project = new Project(temporaryFolder('expand'));
const command = path.join(root, bin['oql-expand']);
const oqlExpand = (...args) => project.attempt(process.execPath, [command, ...args]);
const IMPORT = `import choose from ${JSON.stringify(path.join(root, 'fixtures/toolkit/choose.macro.js'))};`;

afterAll(cleanUp);

test('prints a file with only its macros expanded, whatever Babel configuration stands beside it', () => {
  project.write({
    '.babelrc': { plugins: ['not-installed'] },
    'price tag.tsx': `${IMPORT}\r\n// Kept.\r\nexport const tag = (n?: number) => choose\`give <b>{n as number}</b> unless !n otherwise null\`;`,
  });
  expect(oqlExpand('price tag.tsx')).toMatchObject({
    status: 0,
    stdout: '// Kept.\nexport const tag = (n?: number) => !n ? null : <b>{n as number}</b>;\n',
    stderr: '',
  });
});

test('ends quietly when its reader stops early', () => {
  project.write({ 'long.js': `'${'x'.repeat(1_000_000)}';` });
  const { stdout, stderr } = project.attempt('sh', ['-c', '"$0" "$1" long.js | head -c 3', process.execPath, command]);
  expect({ stdout, stderr }).toEqual({ stdout: "'xx", stderr: '' });
});

test('has --help and --version', () => {
  expect(oqlExpand('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: oql-expand FILE') });
  expect(oqlExpand('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

describe('fails with a message and no stack trace', () => {
  beforeAll(() => {
    project.write({ 'macro.js': `${IMPORT}\nchoose\`give 1 unles 2\`;`, 'syntax.js': 'f(a,,);' });
    fs.writeFileSync(project.path('utf16.js'), Buffer.from('\uFEFFlet a;', 'utf16le'));
  });

  test.each([
    [['macro.js'], 1, /Did you mean `unless`\?[^]*macro\.js:2:15\n[^]*\^{5}/],
    [['syntax.js'], 1, /syntax\.js: Unexpected token .* \(1:5\)/],
    [['missing.js'], 1, /Cannot read missing\.js: there is no such file/],
    [['.'], 1, /it is a folder/],
    [['utf16.js'], 1, /not UTF-8/],
    [[], 2, /Expected one file, but got 0[^]*--help/],
    [['--nope', 'macro.js'], 2, /Unknown option '--nope'/],
  ])('for %j', (args, status, message) => {
    const result = oqlExpand(...args);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});
