import oql from 'oql.macro';
import { expand } from '../support/compile.js';
import { watched } from './support.js';

const helpersOf = (code) => expand(`import oql from 'oql.macro'; ${code}`).match(/^import \{ (.*) \}/)?.[1] ?? '';

test.each([
  ['oql`from x in xs where x select x`.toArray()', '$SampledSource'],
  ['oql`from x in xs select x`.map(x => x).take(3).first()', '$iterable'],
  ['f(...oql`from x in xs select x`)', '$SampledSource'],
  ['for (const x of oql`from x in xs select x`) f(x);', '$iterable'],
  ['oql`from x in xs select x`.sum()', '$RunningSum, $iterable'],
  ['oql`from x in xs select x`', '$Argument, $readOnlyQuery'],
])('%s imports %p', (code, helpers) => expect(helpersOf(code)).toBe(helpers));

test('a sort before `take` compares each row about once', () => {
  const xs = Array.from({ length: 5000 }, (_, index) => (index * 7919) % 5000);
  let comparisons = 0;
  const compare = (a, b) => (comparisons++, a - b);
  const stored = oql`from x in xs orderby x using compare select x`.take(2);
  expect([...stored]).toEqual([0, 1]);
  expect(comparisons).toBeLessThan(2 * xs.length);
});

test('spread works among other elements and arguments', () => {
  expect([0, ...oql`from x in [1, 2] select x`, Math.max(...oql`from x in [3, 4] select x`)]).toEqual([0, 1, 2, 4]);
  expect({ ...{ a: oql`from x in [1] select x`.count() } }).toEqual({ a: 1 });
});

describe('for…of', () => {
  test('`break` leaves all loops of the query, but not from a switch or an inner loop', () => {
    const log = [];
    const seen = [];
    for (const row of oql`from a in watched([1, 2], log) from b in 'xy' select a + b`) {
      switch (row) {
        case '1x':
          continue;
        default:
          break;
      }
      for (;;) break;
      seen.push(row);
      if (row === '2x') break;
    }
    expect([seen, log.at(-1)]).toEqual([['1y', '2x'], 'close']);
  });

  test('the body sees its own variables, not the range variables', () => {
    const x = 'outer';
    const seen = [];
    for (const y of oql`from x in [1] from y in [2] select x + y`) {
      const y2 = y;
      seen.push(x, y2, ...oql`from z in [0] select x`);
    }
    expect(seen).toEqual(['outer', 3, 'outer']);
  });

  test('takes any target, a label, `await` and `yield`', async () => {
    const holder = {};
    async function* rows() {
      for ([holder.a] of oql`from x in [1, 2] select [x] take 1`) yield await holder.a;
      outer: for (let x of oql`from x in ${await [3, 4]} select x`) {
        for (const step of [1, 2]) {
          yield (x += step);
          continue outer;
        }
      }
    }
    expect(await oql.async`from row in rows() select row`.toArray()).toEqual([1, 4, 5]);
  });
});
