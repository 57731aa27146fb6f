const { resultsOf, runBench, runNode } = require('../run-bench.js');

const OURS = ['loop', 'macro', 'busy'];
const PIPING = [...OURS, 'arrays', 'lodash', 'remeda'];
const EVERYONE = [...PIPING, 'linq', 'arquero', 'alasql'];

test('every cell runs, and gives the answer of the loop', () => {
  const results = resultsOf('check');
  expect(results).toHaveLength(15);
  for (const { id, agreeing } of results) {
    expect({ id, agreeing }).toEqual({ id, agreeing: { 'pipe-plain': PIPING, 'pipe-result': OURS }[id] ?? EVERYONE });
  }
}, 600_000);

test('a contender with another answer stops the run', () => {
  const script = `
    Promise.all([import('./harness/cell.js'), import('./contenders/index.js')]).then(([{ withCells }, { loop }]) =>
      withCells(
        { id: 'sample', query: 'filterMap', input: { rows: 100 } },
        [loop, { id: 'careless', module: '../__tests__/bench/slow/careless.mjs' }],
        () => {},
      ),
    )`;
  expect(() => runNode('-e', script)).toThrow(/sample: careless gives (\d+) rows .*, but loop gives \1 rows/);
});

test('the code of a workload can be printed alone', () => {
  const code = runBench('code', '-w', 'filter-large');
  expect(code).toContain('o.quantity > 10');
  expect(code).not.toMatch(/oql`|customers/);
});

test.each([
  [['sped'], 'There is no suite "sped"'],
  [['-w', 'sorts'], 'There is no workload "sorts"'],
  [['-c', 'ramda'], 'There is no contender "ramda"'],
  [['-r', '0'], '--rounds takes a whole number'],
  [['--write', '-w', 'sort'], '--write publishes whole runs'],
])('%j is refused', (args, message) => {
  expect(() => runBench(...args)).toThrow(message);
});
