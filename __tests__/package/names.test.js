const pipeManifest = require('../../macro/pipe/package.json');
const manifest = require('../../package.json');
const { expand, run } = require('../support/compile.js');

// scripts/linked-name.js says why.
test('every mention of the version is in step', () => {
  const { version } = manifest;
  expect(manifest.peerDependencies['pipe.macro']).toBe(`./dist/pipe-${version}`);
  expect(manifest.acceptDependencies['pipe.macro']).toBe(version);
  expect(pipeManifest).toMatchObject({ version, peerDependencies: { 'oql.macro': `^${version}` } });
});

describe.each(['macros', 'oql.macro/babel'])('through %s', (plugin) => {
  test.each([
    "import oql, { pipe, flow } from 'oql.macro';",
    "const { oql, pipe, flow } = require('oql.macro');",
    "import oql from 'oql.macro'; import pipe, { flow } from 'pipe.macro';",
  ])('queries and pipelines nest after %s', (imports) => {
    const source = `${imports}
      const double = flow\`% * 2\`;
      exports.rows = oql\`from x in [1, 2] select pipe(x, double, String)\`.toArray();`;
    expect(run(source, { plugin }).rows).toEqual(['2', '4']);
  });

  test.each(['oql.macro', 'pipe.macro'])('a pipeline of %s imports only oql.macro/runtime', (name) => {
    const code = expand(`import { pipeRes } from '${name}'; export default (x, f, g) => pipeRes(x, f, g);`, { plugin });
    expect(code.match(/\w+\.macro[^'"]*/g)).toEqual(['oql.macro/runtime']);
  });
});
