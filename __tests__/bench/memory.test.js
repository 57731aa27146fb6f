const { resultsOf } = require('./run-bench.js');

let probes;
beforeAll(() => {
  probes = resultsOf('memory');
});

function bytesForEachRow(title, source) {
  const probe = probes.find((candidate) => candidate.title === title);
  return probe[source] / probe.rows;
}

describe.each(['array', 'generator'])('over a long %s', (source) => {
  // Anything kept for each row costs at least a byte.
  test.each([
    'top 10',
    'top 10 by two keys',
    'top 10 in a stored query',
    'running totals of 10 groups',
    'filter that keeps 10 rows',
    'sort, then a filter that keeps 10 rows',
    'join that matches 10 rows',
  ])("%s holds nothing of the source's size", (title) => {
    expect(bytesForEachRow(title, source)).toBeLessThan(1);
  });

  test.each(['full sort', 'groups with their items', 'filter that keeps every row'])(
    '%s is seen to hold its rows',
    (title) => {
      expect(bytesForEachRow(`${title}, for comparison`, source)).toBeGreaterThan(3);
    },
  );
});
