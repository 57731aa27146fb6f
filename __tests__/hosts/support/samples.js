/**
 * Expressions that between them reach each shape of generated code, with their values. `xs` is `[3, 1, 2]`, `set` and
 * `pairs` are a Set and a Map, and `half` gives a Result.
 */
const queries = [
  ['oql`from x in xs where x > 1 select x * 2`.toArray()', [6, 4]],
  ['oql`from x in set where x > 1 select x`.toArray()', [3, 2]],
  ['oql`from [k, v] in pairs select k + v`.toArray()', ['a1', 'b2']],
  ['oql`from c in "a😀" select c`.toArray()', ['a', '😀']],
  ['oql`from x in xs from y in set where x < y select x * 10 + y`.toArray()', [13, 12, 23]],
  ['oql`from x in set orderby x desc select x`.toArray()', [3, 2, 1]],
  ['oql`from x in set orderby x % 2, x desc select x`.take(2).toArray()', [2, 3]],
  ['oql`from x in set select x`.sum()', 6],
  ['oql`from x in set select x`.max()', 3],
  ['oql`from x in set where x < 3 select x`.first()', 1],
  ['oql`from x in set select x`.reduce((a, b) => a + b, 0)', 6],
  ['oql`from x in set select x % 2 distinct`.toArray()', [1, 0]],
  ['oql`from x in set skip 1 take 1 select x`.toArray()', [1]],
  ['oql`from x in xs join [k, v] in pairs on v === x select k`.toArray()', ['a', 'b']],
  ['oql`from x in xs join y in set on y % 2 === x into g select g.length`.toArray()', [0, 2, 0]],
  ['oql`from x in xs left join p in pairs on p[1] === x select p ? p[0] : "-"`.toArray()', ['-', 'a', 'b']],
  ['oql`from x in xs join y in set on y === (half(x)?.value ?? 3) select y`.toArray()', [3, 3, 1]],
  ['oql`from x in xs left join y in set on y === half(x)?.value select y ?? 0`.toArray()', [0, 0, 1]],
  ['oql`from { size = 0, constructor: { name } } in [xs, set] select name + size`.toArray()', ['Array0', 'Set3']],
  ['oql`from x in xs join p in pairs on p[1] === x where x > 1 && p[0] select p[0]`.toArray()', ['b']],
  ['oql`from x in xs select (from p in pairs where p[1] === x select x).sum()`.toArray()', [0, 1, 2]],
  ['oql`from x in xs window x into w select w.soFar().sum()`.toArray()', [3, 4, 6]],
  ['oql`from p in pairs right join x in xs on p[1] === x take while x < 3 select x`.toArray()', [1, 2]],
  ['oql`from x in xs anti join p in pairs on p[1] === x select x`.toArray()', [3]],
  [
    'oql`from x in set group x by x % 2 into g select [g.key, g.sum(n => n)]`.toArray()',
    [
      [1, 4],
      [0, 2],
    ],
  ],
  ['oql`from x in set group x by [x > 1, 0] into { items } select items`.toArray()', [[3, 2], [1]]],
  ['oql`from x in set group x by x % 2`.toArray().map((g) => g.items)', [[3, 1], [2]]],
  ['oql`from x in set select (from y in set where y < x select y).count()`.toArray()', [2, 0, 1]],
  ['oql`from x in set select () => x`.toArray().map((f) => f())', [3, 1, 2]],
  ['oql`from x in ${set} let y = x + ${xs.length} select y`.toArray()', [6, 4, 5]],
  ['oql`from x in set select half(x * 2)`.toResult()', { ok: true, value: [3, 1, 2] }],
  ['[...oql`from x in set select x + 1`]', [4, 2, 3]],
  ['[0, ...oql`from x in set select x + 1`]', [0, 4, 2, 3]],
  ['Math.max(...oql`from x in set select x + 1`)', 4],
  ['Array.from(oql`from x in set where x > 1 select x`)', [3, 2]],
  ['Array.from(oql`from x in set from y in set where x < y orderby y select x`)', [1, 1, 2]],
  ['Array.from(oql`from x in set join y in set on x === y group x by y % 2 into g select g.count()`)', [2, 1]],
  ['(() => { const all = []; for (const x of oql`from x in set select x`) all.push(x); return all; })()', [3, 1, 2]],
];

const pipelines = [
  ['pipe`xs |> .length |> % * 2 |> String`', '6'],
  ['pipe`xs[0] |> set.has`', true],
  ['pipe`xs |> (a => a.slice(1), .join("-"))`', '1-2'],
  ['pipe(xs, (a) => a.length, String)', '3'],
  ['pipeRes`xs.length + 1 |> half |> half`', { ok: true, value: 1 }],
  ['pipeRes`xs.length |> half |> half`', { ok: false, error: 3 }],
  ['pipeOpt`"b" |> (() => null) |> pairs.get`', 2],
  ['pipeMaybe`"z" |> pairs.get |> % + 1`', undefined],
  ['xs.map(flow`% + 1 |> String`)', ['4', '2', '3']],
  ['pipe`set |> (s => oql\\`from x in s select x\\`.sum()) |> % + 1`', 7],
];

const asyncSamples = [
  ['await oql.async`from x in set where await (x > 1) select x`.toArray()', [3, 2]],
  ['await oql.async`from x in Promise.resolve(set) orderby x select x`.take(2).toArray()', [1, 2]],
  ['await pipe`xs |> await Promise.resolve |> .length`', 3],
];

const IMPORTS = `
import oql from 'oql.macro';
import { pipe, pipeRes, pipeOpt, pipeMaybe, flow } from 'pipe.macro';`;

const DATA = `{
  xs: [3, 1, 2],
  set: new Set([3, 1, 2]),
  pairs: new Map([['a', 1], ['b', 2]]),
  half: (n) => (n % 2 ? { ok: false, error: n } : { ok: true, value: n / 2 }),
}`;

const all = [...queries, ...pipelines, ...asyncSamples];

/** A module that prints the value of each sample, by its text. Its own code needs no iteration. */
const printingModule = `${IMPORTS}
const { xs, set, pairs, half } = ${DATA};
async function main() {
  const values = {};
  ${all.map(([code]) => `values[${JSON.stringify(code)}] = ${code};`).join('\n  ')}
  console.log(JSON.stringify(values));
}
main();
`;

module.exports = {
  IMPORTS,
  DATA,
  syncSamples: [...queries, ...pipelines],
  printingModule,
  printedValues: Object.fromEntries(all),
};
