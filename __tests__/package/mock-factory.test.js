import oql, { pipeRes } from 'oql.macro';
import mocked from 'mocked';

const { DATA, IMPORTS, syncSamples } = require('../hosts/support/samples.js');
const { run } = require('../support/compile.js');

jest.mock(
  'mocked',
  () => ({
    sorted: oql`from x in [3, 1, 2] orderby x select x`.toArray(),
    checked: pipeRes`1 |> (n => ({ ok: true, value: n + 1 })) |> (n => ({ ok: false, error: n }))`,
  }),
  { virtual: true },
);

test('a factory that an import runs may use the helpers that the rest of the file uses', () => {
  expect(mocked).toEqual({ sorted: [1, 2, 3], checked: { ok: false, error: 2 } });
  expect(oql`from x in mocked.sorted orderby x desc select x`.toArray()).toEqual([3, 2, 1]);
});

describe.each(['macros', 'oql.macro/babel'])('through %s', (plugin) => {
  /** What the factory gives, once Jest's own Babel plugin has checked and moved it. */
  function runFactory(source) {
    let factory;
    const globals = { jest: { mock: (_, given) => (factory = given) } };
    const { code } = require('@babel/core').transformSync(source, {
      filename: __filename,
      configFile: false,
      plugins: [plugin],
      presets: ['babel-preset-jest'],
    });
    run(code.replace('require("@jest/globals")', 'globals'), { globals: { globals } });
    return factory();
  }

  test('every shape of generated code passes the check of a factory', () => {
    const values = runFactory(`${IMPORTS}
      jest.mock('a', () => {
        const { xs, set, pairs, half } = ${DATA};
        return [${syncSamples.map(([code]) => code)}];
      });`);
    expect(values).toEqual(syncSamples.map(([, value]) => value));
  });

  test('so does an async query, in a CommonJS file', async () => {
    const query = runFactory(`const oql = require('oql.macro');
      jest.mock('a', () => oql.async\`from x in [2, 1] orderby x select await x\`);`);
    expect(await query.toArray()).toEqual([1, 2]);
  });

  test("a helper does not take a name of the user's", () => {
    const values = runFactory(`${IMPORTS}
      const mock$Sorter = [2, 1];
      jest.mock('a', () => oql\`from x in mock$Sorter orderby x select x\`.toArray());`);
    expect(values).toEqual([1, 2]);
  });

  test('Jest still refuses an outer name in macro text', () => {
    const source = `${IMPORTS} const outer = Array.of(1); jest.mock('a', () => oql\`from x in outer select x\`);`;
    expect(() => runFactory(source)).toThrow('Invalid variable access: outer');
  });
});
