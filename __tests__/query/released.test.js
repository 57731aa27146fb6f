const fs = require('node:fs');
const path = require('node:path');
const { run } = require('../support/compile.js');

const EXPECTED = {
  filter: 10000,
  sort: [2, 1, 3],
  largeSort: [19999, 19998],
  top: [1, 2],
  join: ['Tom', undefined, 'Rex'],
  twoKeys: ['Rex'],
  totals: [
    ['a', 2, 1, 30, 2, 'Bo', 3],
    ['b', 1, 1, 20, 2, 'Ada', 2],
  ],
  groups: [
    ['a', [1, 3], 4],
    ['b', [2], 2],
  ],
  distinct: ['a', 'b'],
  aggregates: [50, 30],
  stored: [['1Rex', '2Rex', '1Tom'], 12],
  async: ['Cy', 'Bo'],
  pipelines: [{ ok: true, value: 1 }, { ok: false, error: 'odd' }, undefined, 2],
};

test.each([
  ['code that 0.1.0 compiled', 'output.js'],
  ['its source', 'input.js'],
])('%s runs on this runtime', async (_, file) => {
  const { answers } = run(fs.readFileSync(path.join(__dirname, 'fixtures/released', file), 'utf8'));
  expect(await answers()).toEqual(EXPECTED);
});
