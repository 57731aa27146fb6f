// Prints, as JSON, how much memory each query holds. memory.js compiles this and runs it in a process of its own.
import oql from 'oql.macro';
import { liveBytes } from '../harness/heap.js';

const ROWS = 200_000;
const AT_LAST_ROW = 'at the last row';
const AFTERWARDS = 'once it has ended';

function* generate(length) {
  // Scores rise, so that every row displaces one from a descending top-k.
  for (let id = 0; id < length; id++) yield { id, kind: id % 10, score: id + 0.5, isLast: id === length - 1 };
}

let atLastRow;

/** A filter that keeps every row, and reads memory from inside the running query. */
function watch(row) {
  if (row.isLast) atLastRow = liveBytes();
  return true;
}

const storedTopTen = (rows) => oql`from r in rows where watch(r) orderby r.score desc take 10 select r`;

const probes = {
  [AT_LAST_ROW]: {
    'top 10': (rows) => oql`from r in rows where watch(r) orderby r.score desc select r`.take(10).toArray(),
    'top 10 by two keys': (rows) =>
      oql`from r in rows where watch(r) orderby r.kind, r.score desc take 10 select r`.toArray(),
    'top 10 in a stored query': (rows) => storedTopTen(rows).toArray(),
    'running totals of 10 groups': (rows) =>
      oql`
        from r in rows where watch(r)
        group r by r.kind into g
        select { kind: g.key, count: g.count(), total: g.sum(r => r.score), best: g.max(r => r.score) }
      `.toArray(),
    // These two must hold every row, and show that the probe sees it.
    'full sort, for comparison': (rows) => oql`from r in rows where watch(r) orderby r.score desc select r`.toArray(),
    'groups with their items, for comparison': (rows) => oql`from r in rows where watch(r) group r by r.kind`.toArray(),
  },
  [AFTERWARDS]: {
    'filter that keeps 10 rows': (rows) => oql`from r in rows where r.id < 10 select r`.toArray(),
    'sort, then a filter that keeps 10 rows': (rows) =>
      oql`from r in rows orderby r.score desc where r.id < 10 select r`.toArray(),
    'join that matches 10 rows': (rows) =>
      oql`from a in generate(10) join r in rows on a.id === r.id select r`.toArray(),
    'filter that keeps every row, for comparison': (rows) => oql`from r in rows where r.id >= 0 select r`.toArray(),
  },
};

/** What is reachable at `moment` beyond the source itself. */
function held(query, moment, source) {
  // A first small run, so that the query's own code is not counted.
  query(generate(1000));
  const kept = (globalThis.kept = { source });
  const before = liveBytes();
  atLastRow = NaN;
  kept.answer = query(source);
  const bytes = (moment === AT_LAST_ROW ? atLastRow : liveBytes()) - before;
  if (Number.isNaN(bytes)) throw new Error('A query did not reach its last row.');
  return Math.max(0, bytes);
}

const array = [...generate(ROWS)];
const results = Object.entries(probes).flatMap(([moment, queries]) =>
  Object.entries(queries).map(([title, query]) => ({
    title,
    moment,
    rows: ROWS,
    array: held(query, moment, array),
    generator: held(query, moment, generate(ROWS)),
  })),
);
console.log(JSON.stringify(results));
