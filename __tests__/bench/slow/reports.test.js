const { resultsOf, runNode } = require('../run-bench.js');

/** What a suite makes of `results`: its report for the terminal, its report for the page, and its chart. */
function outputsOf(suite, results) {
  const script = `
    const { chart, report } = await import('./suites/${suite}.js');
    const results = ${JSON.stringify(results)};
    const textOf = (showsTargets) => report(results, { showsTargets }).filter(Boolean).join('\\n').replace(/ +/g, ' ');
    console.log(JSON.stringify({ terminal: textOf(true), page: textOf(false), svg: chart?.(results) }));`;
  return JSON.parse(runNode('--input-type=module', '-e', script));
}

describe('the speed report', () => {
  const result = (id, ms) => ({
    workload: { id, title: id, section: 'Sorts', target: 1 },
    ms,
    rounds: [ms],
    failures: [],
  });
  let outputs;
  beforeAll(() => {
    outputs = outputsOf('speed', [
      result('ahead', { loop: 2, macro: 1, other: 4, lodash: 8, remeda: 16 }),
      result('behind', { loop: 2, macro: 4, other: 4, lodash: 8, remeda: 2 }),
    ]);
  });

  test('gives each time as a multiple of the loop', () => {
    expect(outputs.page).toContain('| ahead | 2.00 ms | 0.50 | 4.00 | 8.00 |');
  });

  test('holds the macro against the fastest library on each workload', () => {
    expect(outputs.page).toMatch(/On 1 of 2 query workloads.*\*\*2\.00 times\*\*/);
    expect(outputs.svg).toMatch(/>lodash<.*\n.*\n.*>4\.00×/);
  });

  test('keeps targets and the other checkout to the terminal', () => {
    expect(outputs.terminal).toContain('| ahead | 2.00 ms | 1.00 | 0.50 ✓ | 0.50 | 2.00 | 0.25 | 0.13 ✓ lodash |');
    expect(outputs.terminal).toContain('2.00 ✗ Remeda');
    expect(outputs.page).not.toMatch(/[✓✗]|target|other/i);
  });
});

test('the TPC-H report gives geometric means, and keeps the other checkout to the terminal', () => {
  const { terminal, page } = outputsOf('tpch', [
    { id: 'q1', rows: 1, ms: { macro: 2, other: 4, duckdb: 1 }, failures: [] },
    { id: 'q2', rows: 1, ms: { macro: 8, other: 64, duckdb: 1 }, failures: [] },
  ]);
  expect(terminal).toContain('| Geometric mean | – | 4.00 ms | 16.0 ms | 1.00 ms | 0.25 | 4.00 |');
  expect(page).toContain('| Geometric mean | – | 4.00 ms | 1.00 ms | 4.00 |');
});

test('scaling measures a workload at its own size and at ten times that', () => {
  const sized = (rows) => ({ rows, ms: expect.any(Number), loopMs: expect.any(Number), peak: expect.any(Number) });
  expect(resultsOf('scaling', '-w', 'group-tiny')).toMatchObject([{ small: sized(20), large: sized(200) }]);
});
