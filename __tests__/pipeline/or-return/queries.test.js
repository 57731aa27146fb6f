// Early returns in and around queries, against the same code in which `orReturn` is a function that throws.
// `A(value)` stands for an early return that succeeds with the value, until it is its turn to fail.
const { run } = require('../../support/compile.js');
const { expectError } = require('../support.js');

const OQL = "import oql from 'oql.macro';";

/** Writes out each `A(…)`. Their values hold no parentheses. */
const spelled = (code) => code.replace(/\bA\(([^()]*)\)/g, 'orReturn(attempt($1))');

async function observe(target, failing) {
  const log = [];
  const failure = { ok: false, error: failing };
  let attempts = 0;
  function* watched(name, items) {
    try {
      for (const item of items) {
        log.push(`${name} ${item}`);
        yield item;
      }
    } finally {
      log.push(`${name} closed`);
    }
  }
  const outcome = await target({
    failure,
    xs: watched('xs', [3, 1, 2, 2]),
    ys: watched('ys', [2, 3, 4]),
    many: Array.from({ length: 120 }, (_, index) => index % 30),
    up: (a, b) => a - b,
    stored: (query) => query,
    attempt(value) {
      log.push(`attempt ${typeof value === 'object' ? 'source' : value}`);
      return attempts++ === failing ? failure : { ok: true, value };
    },
  });
  return { outcome, hasFailed: outcome === failure, log, attempts };
}

async function expectAsIfThrown(body) {
  const head = 'export default async ({ failure, xs, ys, many, up, stored, attempt }) =>';
  const actual = run(`import { oql, orReturn } from 'oql.macro'; ${head} { ${spelled(body)} }`).default;
  const reference = run(`${OQL}
    const orReturn = (result) => { if (!result.ok) throw result; return result.value; };
    ${head} { try { ${spelled(body)} } catch (thrown) { if (thrown !== failure) throw thrown; return thrown; } }`).default;
  const { attempts } = await observe(reference, -1);
  expect(attempts).toBeGreaterThan(0);
  for (let failing = -1; failing < Math.min(attempts, 12); failing++) {
    expect(await observe(actual, failing)).toEqual({ ...(await observe(reference, failing)), hasFailed: failing >= 0 });
  }
}

const QUERIES = [
  'from x in A(xs) skip A(1) take A(2) select x + ${A(10)}',
  'from x in xs let y = x * ${A(2)} where y > ${A(2)} from z in [x, ${A(0)}] select z distinct',
  'from x in xs orderby x * ${A(1)} desc if A(true) using A(up), x asc if A(false) take A(3) select x',
  'from x in xs skip while x > ${A(2)} take while x < ${A(2)} select x',
  'from x in xs window x + ${A(1)} by x % ${A(2)} into w select [w.lag(${A(1)}), w.soFar().sum(), w.rank()]',
  'from x in A(xs) group x by x % ${A(2)} into g take A(2) select g.sum((n) => n * ${A(3)})',
  ...['', 'left', 'right', 'full', 'semi', 'anti'].map(
    (type) => `from x in A(xs) ${type} join y in A(ys) on x + \${A(0)} === y && y > \${A(2)} take A(9) select x`,
  ),
  'from x in xs join y in A(ys) on x === y into g select g.count() + ${A(1)}',
  // What the optimiser rewrites
  'from x in A(many) from y in ${A(many)} where y === x && x > ${A(27)} select x + y',
  'from x in many select (from y in ${A(many)} where y === x select y).sum() + (from y in many select y).max()',
  'from x in A(many) join y in A(many) on x === y where x > ${A(27)} && y < ${A(29)} select y',
];

describe.each([
  ['fused', (text) => `oql\`${text}\``, 'for'],
  ['stored', (text) => `stored(oql\`${text}\`)`, 'for'],
  ['async', (text) => `oql.async\`${text}\``, 'for await'],
])('%s', (_, query, loop) => {
  test.each(QUERIES)('the arguments and holes of %s', (text) =>
    expectAsIfThrown(`return [A(0), await ${query(text)}.toArray(), A(1)];`),
  );

  test.each(QUERIES)('a loop over %s', (text) =>
    expectAsIfThrown(`
      const rows = [];
      rounds: ${loop} (const row of ${query(text)}) {
        if (rows.push(A(row)) === 1) continue rounds;
        if (A(rows.length) > 3) break;
      }
      return rows;`),
  );

  test.each([
    'take(A(3)).skip(A(1)).toArray()',
    'map(A(String)).filter(A(Boolean)).first()',
    'concat(A(ys)).chunk(A(2)).toArray()',
    'union(A(ys)).zip(A(many)).last()',
    'reduce(A(up), A(0))',
    'quantile(A(0.5))',
    'some(A(Boolean))',
    'sum(A(Number))',
  ])('the arguments of .%s', (calls) =>
    expectAsIfThrown(`return await ${query('from x in A(xs) orderby x select x')}.${calls};`),
  );

  const FAILURE = { ok: false, error: 'odd' };
  const valueOf = (code) =>
    run(`import { oql, orReturn } from 'oql.macro'; export default async () => [await ${code}];`, {
      globals: { even: (n) => (n % 2 ? FAILURE : { ok: true, value: n }), stored: (query) => query },
    }).default();

  test.each([
    ['map((x) => orReturn(even(x))).toArray()', [2, FAILURE]],
    ['filter((x) => !orReturn(even(x))).toArray()', [3]],
    ['flatMap((x) => [(() => orReturn(even(x)))()]).toArray()', [2, FAILURE]],
    ['takeWhile((x) => !orReturn(even(x + 1))).toArray()', [2]],
    ['dropWhile((x) => !orReturn(even(x + 1))).toArray()', [3]],
    ['first((x) => !orReturn(even(x)))', 3],
    ['count((x) => !orReturn(even(x)))', 1],
    ['reduce((all, x) => orReturn(even(x)), 0)', FAILURE],
    ['map((x) => even(orReturn(even(x)) * 2)).partitionResults()', { values: [4], errors: ['odd'] }],
  ])('the callback of .%s is a function of its own', async (calls, value) => {
    expect(await valueOf(`${query('from x in [2, 3] select x')}.${calls}`)).toEqual([value]);
  });

  test.each([
    ['group x by 0 into g select g.count((n) => !orReturn(even(n)))', [1]],
    ['window x into w select w.count((n) => !orReturn(even(n)))', [1, 1]],
    ['window x into w select w.soFar().count((n) => !orReturn(even(n)))', [0, 1]],
    ['select (from y in [x] select y).map((n) => orReturn(even(n))).first()', [2, FAILURE]],
    ['orderby x using (a, b) => (b - a) * orReturn(even(2)) select x', [3, 2]],
  ])('the arrow in `%s` is a function of its own', async (clauses, rows) => {
    expect(await valueOf(`${query(`from x in [2, 3] ${clauses}`)}.toArray()`)).toEqual([rows]);
  });

  test.each([
    'select _',
    'where _ select x',
    'let y = _ select y',
    'from y in _ select y',
    'orderby x + _ select x',
    'group _ by x',
    'group x by _',
    'group x by x into g select g.sum() + _',
    'join y in ys on x + _ === y select y',
    'join y in ys on x === y + _ select y',
    'full join y in ys on x === y && _ select y',
    'window _ into w select w',
    'window x by _ into w select w',
    'window x into w select w.lag(_)',
    'take while _ select x',
    'skip while _ select x',
    'select (from y in _ select y).count()',
    'select (from y in ys take _ select y).count()',
    'select (from y in ys select y).take(_).count()',
    'where (from y in ys join z in _ on y === z select y).some() select x',
  ])('the row clause in `%s` refuses it', (clauses) => {
    const text = `from x in xs ${clauses.replace('_', '«orReturn(r)»')}`;
    expectError(`${OQL} () => ${query(text)}.toArray()`, 'return-not-allowed', 'toResult()');
  });
});

test.each([
  'return [...oql`from x in A(xs) take A(2) select x`, A(1)];',
  'return A(1) > 0 && oql`from x in A(xs) select x`.sum() + oql`from y in A(ys) select y`.max();',
  'let n = 0; while (oql`from x in many take A(n) select x`.count() < 3) n++; return n;',
  'return orReturn(oql`from x in xs select attempt(x)`.take(0).toResult()).concat(A(1));',
  'return oql`from x in ${oql`from y in A(ys) select y`} take A(2) select x`.toArray();',
  'return oql`from x in (from y in A(ys) take A(2) select y) select x`.toArray();',
  'for (const x of oql`from x in xs select x`) for (const y of oql`from y in many take A(x) select y`) A(y);',
  'for (const [x, y = A(0)] of oql`from x in xs select [x]`) A(x + y);',
  'for (const x of oql`from x in xs select x`) try { A(x); } finally { ys.next(); }',
])('%s', expectAsIfThrown);
