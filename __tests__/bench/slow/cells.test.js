const path = require('node:path');
const { resultsDespiteFailures, resultsOf, runBench, runNode } = require('../run-bench.js');

const OURS = ['loop', 'macro', 'busy'];
const TOOLKITS = ['arrays', 'es-toolkit', 'lodash', 'remeda'];
const QUERYING = [...TOOLKITS, 'linq', 'arquero', 'alasql'];

/** Who runs beside the loop and the macro, where that is not every query library. */
const RIVALS = {
  'stored-top': ['fused', ...QUERYING],
  'subquery-best': [...TOOLKITS, 'linq', 'arquero'],
  'sort-collator': ['arrays', 'remeda', 'linq', 'arquero'],
  'window-rank': ['es-toolkit', 'arquero'],
  'window-total': ['es-toolkit', 'arquero'],
  'window-average': ['es-toolkit', 'arquero'],
  'async-generator': [...TOOLKITS, 'linq', 'alasql'],
  'pipe-plain': TOOLKITS,
  'pipe-result': ['neverthrow'],
  'early-return': ['neverthrow', 'effect'],
};

const [, ids] = runBench('--help').match(/^Workloads: +(.+)$/m);

describe('every cell runs, and gives the answer of the loop', () => {
  let results;
  beforeAll(() => {
    results = resultsDespiteFailures('check');
  }, 600_000);

  test.each(ids.split(' '))('%s', (id) => {
    const { answer, agreeing, failures } = results.find((result) => result.id === id);
    expect(failures).toEqual([]);
    expect(agreeing).toEqual([...OURS, ...(RIVALS[id] ?? QUERYING)]);
    expect(answer).toMatch(/^(the number )?[1-9]/);
  });
});

/** Runs a query of careless.mjs between two cells of the loop. */
function besideTheLoop(query) {
  const script = `
    import { withCells } from './harness/cell.js';
    import { loop } from './contenders/index.js';
    await withCells(
      { id: 'sample', query: '${query}', input: { rows: 100 } },
      [loop, { id: 'careless', module: '../__tests__/bench/slow/careless.mjs', usesMacros: true }, loop],
      ({ ready, failures }) => console.log(JSON.stringify({ ready: ready.length, failures })),
    );`;
  return JSON.parse(runNode('--input-type=module', '-e', script));
}

test.each([
  ['gives another answer', 'filterMap', /gives (\d+) rows .*, but loop gives \1 rows/],
  ['does not compile', 'iterate', /Unexpected `were`/],
  ['throws', 'groupSum', /TypeError/],
])('a contender that %s fails alone', (_, query, message) => {
  expect(besideTheLoop(query)).toEqual({
    ready: 2,
    failures: [{ workload: 'sample', contender: 'careless', message: expect.stringMatching(message) }],
  });
});

test('a query runs although another of its module does not compile', () => {
  expect(besideTheLoop('distinctStrings')).toEqual({ ready: 3, failures: [] });
});

test('tune times the loop, the macro and another checkout in each round', () => {
  const checkout = path.join(__dirname, '../../..');
  const [{ rounds }] = resultsOf('tune', '-w', 'join-tiny', '-r', '2', '-s', '1', '--against', checkout);
  const times = { loop: expect.any(Number), macro: expect.any(Number), other: expect.any(Number) };
  expect(rounds).toEqual([times, times]);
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
  [['--against', __dirname], '--against takes a built checkout'],
  [['tpch'], 'TPC-H needs --data'],
  [['code', '-q', '23'], 'There is no question "q23"'],
])('%j is refused', (args, message) => {
  expect(() => runBench(...args)).toThrow(message);
});
