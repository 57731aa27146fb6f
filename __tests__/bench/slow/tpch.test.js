const { resultsOf, runNode } = require('../run-bench.js');

test('the 22 questions compile', () => {
  const modules = resultsOf('code', '-q', Array.from({ length: 22 }, (_, index) => index + 1).join());
  expect(modules).toHaveLength(22);
  for (const [index, code] of modules.entries()) {
    expect(code).toMatch(new RegExp(`export (const|function) q${index + 1}\\b`));
    expect(code).not.toContain('oql`');
  }
});

/** How `answer` differs from what DuckDB finds in a table of two rows. */
function differenceOf(answer) {
  const script = `
    import { differenceFrom, withDuckDb } from './tpch/duckdb.js';
    const sales = [{ sku: 'tea', price: 0.1 }, { sku: 'tea', price: 0.2 }];
    const expected = await withDuckDb({ sales }, (rowsOf) => rowsOf('select sku, count(*), sum(price) from sales group by all'));
    console.log(differenceFrom(expected, ${JSON.stringify(answer)}) ?? 'none');`;
  return runNode('--input-type=module', '-e', script);
}

test.each([
  [[{ sku: 'tea', count: 2, total: 0.3 }], 'none'],
  [[{ sku: 'tea', count: 2, total: 0.300001 }], 'gives (tea,2,0.300001) as row 1'],
  [[{ sku: 'jam', count: 2, total: 0.3 }], 'gives (jam,2,0.3) as row 1'],
  [[{ sku: 'tea', count: 2 }], 'gives (tea,2) as row 1'],
  [[], 'gives 0 rows, but DuckDB gives 1'],
])('the difference of %j from DuckDB: %s', (answer, difference) => {
  expect(differenceOf(answer)).toContain(difference);
});
