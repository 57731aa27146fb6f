// A getter counts the reads of a field, which shows how much work a query does.
const { evaluate } = require('./support.js');

const SIZE = 200;
let reads;
const counted = (fields) =>
  Object.defineProperties(
    {},
    Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [name, { enumerable: true, get: () => (reads++, value) }]),
    ),
  );
const list = (make) => Array.from({ length: SIZE }, (_, index) => make(index));
const tables = () => ({
  customers: list((id) => counted({ id, region: id % 2 })),
  orders: list((id) => counted({ id, customerId: (id * 7) % SIZE, region: id % 2, price: id })),
});

/** A call that the compiler cannot see into rules out every rewrite. */
const unknown = (value) => value;

describe.each([
  ['fused', (text) => `oql\`${text}\`.toArray()`],
  ['stored', (text) => `[oql\`${text}\`][0].toArray()`],
])('%s', (_, code) => {
  test.each([
    'from c in customers select (from o in orders where o.customerId === c.id select o.price).sum()',
    'from c in customers select [...(from o in orders where c.id === o.customerId select o.id)]',
    'from c in customers let own = (from o in orders where o.customerId === c.id select o.price) select [own.count(), own.max()]',
    'from c in customers select (from o in orders where o.price > 5 && o.region === c.region && o.customerId === c.id select o).count()',
    'from c in customers where (from { customerId } in orders where customerId === c.id select 1).some(Boolean) select c.id',
    'from o in orders from c in customers where c.id === o.customerId select c.id',
    'from o in orders from c in Object.values(customers) where o.price >= c.region && c.id === o.customerId select c.id',
    'from o in orders select (from id in [o.customerId] join c in customers on c.id === id select c.region).first()',
    'from o in orders select (from a in [o.id] select (from b in [a] join c in customers on c.id === b select b).sum()).sum()',
    'from o in orders from c in customers from p in orders where p.id === o.customerId && c.id === o.customerId select p.price',
    'from c in customers select (from o in orders join p in orders on p.id === o.price let n = p.price * 2 where o.customerId === c.id select n).sum()',
    'from c in customers group c by c.region into g select g.sum(c => (from o in orders where o.customerId === c.id select 1).sum())',
    'from c in customers select [c.id].map(id => (from o in orders ?? [] where o.customerId === id select o.price).first())',
    'from o in orders from c in (from x in customers where x.region select x) where c.id === o.customerId select c.id',
    'from o in orders group o by o.region into g select g.items.map(r => r.price / g.sum(x => x.price))',
    'from c in customers select Array.from(from o in orders where o.customerId.toString() === c.id.toString() select o.id)',
    'from c in customers from o in orders from digit in String(o.id) where c.id === o.customerId select digit',
    'from o in orders select o.price / (from p in orders select p.price).max()',
    'from o in orders where (from c in customers where c.region select c.id).toSet().has(o.customerId) select o.id',
    'from o in orders group o by o.region into g from r in g select r.price / g.sum(x => x.price)',
    'from o in orders group o by o.region into g from r in g orderby r.id select r.price / g.sum(x => x.price)',
    'from o in orders select o.price / orders.reduce((sum, x) => sum + x.price, 0)',
  ])('%s is linear', (text) => {
    const expected = evaluate(code(text.replace(/^from (\w) in (\w+)/, '$& where unknown(true)')), {
      ...tables(),
      unknown,
    });
    const globals = tables();
    reads = 0;
    expect(evaluate(code(text), globals)).toEqual(expected);
    expect(reads).toBeLessThan(SIZE * 30);
  });

  test('the terms of a `where` run before a join', () => {
    const text =
      'from c in customers join o in orders on o.region === c.region where c.id < 2 && o.price < 2 select [c.id, o.id]';
    const globals = tables();
    reads = 0;
    expect(evaluate(code(text), globals)).toEqual([
      [0, 0],
      [1, 1],
    ]);
    expect(reads).toBeLessThan(SIZE * 5);
  });

  test('a term that throws for a row without a match does not end the query', () => {
    const text =
      'from a in [{ id: 1, x: { n: 1 } }, { id: 2 }] join b in [{ id: 3 }, { id: 1, y: { n: 1 } }] on a.id === b.id where ';
    for (const condition of ['a.x.n > 0', 'b.y.n > 0'])
      expect(evaluate(code(`${text}${condition} select a.id`))).toEqual([1]);
  });

  test('an earlier term still throws for a row that a later one drops', () => {
    const text =
      'from a in [{ id: 1 }] join b in [{ id: 1, n: 0 }] on a.id === b.id where a.x.n > 0 && b.n > 0 select a';
    expect(() => evaluate(code(text))).toThrow(/undefined/);
  });

  test('an object that recurs as a key is read once', () => {
    const customers = [counted({ id: 1 }), counted({ id: 2 }), counted({ id: 1 })];
    const orders = list((index) => ({ customer: customers[index % 3] }));
    reads = 0;
    expect(evaluate(code('from o in orders group o by o.customer into g select g.count()'), { orders })).toEqual([
      133, 67,
    ]);
    expect(reads).toBeLessThan(10);
  });

  test('an indexed `where` is `===`', () => {
    const date = new Date(0);
    const keys = [...list(() => 1), null, undefined, NaN, date, new Date(0), 0];
    const text =
      'from k in [...Array(20).fill(2), null, NaN, date, -0] select (from x in keys where x === k select x).count()';
    expect(evaluate(code(text), { keys, date }).slice(20)).toEqual([1, 0, 1, 1]);
  });

  test('each row gets an array of its own from a subquery', () => {
    const [first, second] = evaluate(code('from n in [1, 2] select (from x in [3] select x).toArray()'));
    expect(first).not.toBe(second);
  });

  test('a subquery that is kept reads its source when it is consumed', () => {
    const xs = list((n) => n);
    const queries = evaluate(code('from n in [...xs] select (from x in xs where x === n select x)'), { xs });
    xs.push(SIZE - 1);
    expect(queries.at(-1).count()).toBe(2);
  });

  test('a generator as a source may change what later rows read', () => {
    const xs = list(() => 1);
    function* ones() {
      for (let round = 0; round < 30; round++) yield (xs.push(1), 1);
    }
    const text =
      'from n in ones() select (from x in xs where x === n select x).count() + (from x in xs select x).sum()';
    expect(evaluate(code(text), { xs, ones }).at(-1)).toBe(2 * (SIZE + 30));
  });
});

test.each([
  'for (const n of QUERY) grow(n);',
  'QUERY.forEach(grow);',
  'QUERY.map(grow).toArray();',
  'for (const n of [QUERY][0]) grow(n);',
  '[QUERY][0].filter(grow).count();',
])('later rows see what `%s` has changed', (consumer) => {
  const xs = list(() => 1);
  const seen = [];
  const grow = (count) => (seen.push(count), xs.push(1));
  const query = 'oql`from n in Array(30).fill(1) select (from x in xs where x === n select x).count()`';
  evaluate(`(() => { ${consumer.replace('QUERY', query)} })()`, { xs, grow });
  expect(seen.at(-1)).toBe(SIZE + 29);
});

test('a running total is left out where the loop changes what its selector reads', () => {
  const code = `(() => {
    const seen = [];
    for (const total of oql\`from x in xs group x by x.k into g select g.sum(x => x.n)\`) seen.push(total), xs[1].n = 5;
    return seen;
  })()`;
  expect(evaluate(code, { xs: [1, 2].map((k) => ({ k, n: 1 })) })).toEqual([1, 5]);
});

test.each(['take(2).toArray()', 'first()', 'map((n) => n).drop(1).take(1).toArray()'])(
  '`%s` reaches a stored sort',
  (call) => {
    const xs = Array.from({ length: 5000 }, (_, index) => (index * 7919) % 5000);
    const compare = jest.fn((a, b) => a - b);
    evaluate(`[oql\`from x in xs orderby x using compare select x\`][0].${call}`, { xs, compare });
    expect(compare.mock.calls.length).toBeLessThan(2 * xs.length);
  },
);

test('a callback at the call site may iterate', () => {
  const code = 'oql`from x in [[1], [2]] distinct by x select x`.filter((x) => x.some((n) => n > 1)).toArray()';
  expect(evaluate(code)).toEqual([[2]]);
});

test('a subquery in the callback of a lazy method reads its source when that runs', () => {
  const xs = list((n) => n);
  const code = `(() => {
    const ones = oql\`from n in [1] select n\`;
    return oql\`from n in [...xs] select ones.map(() => (from x in xs where x === n select x).count())\`.toArray();
  })()`;
  const queries = evaluate(code, { xs });
  for (const query of queries) query.first();
  xs.push(0);
  expect(queries[0].first()).toBe(2);
});

test.each([
  'from n in ns select view.first()',
  'from n in ns select (from x in view select x).first()',
  'from n in ns from x in view where x.id === n select x',
  'from n in ns select (from m in [n] join x in view on x.id === m select x).first()',
  'from n in ns select (from m in [n] join { id, ...rest } in xs on id === m select rest).first()',
  'from n in ns select (from x in xs select { size: {} }).first().size',
])('no two rows of `%s` share an object that is made for each', (text) => {
  const xs = list((id) => ({ id }));
  const view = evaluate('oql`from x in xs select { id: x.id }`', { xs });
  expect(new Set(evaluate(`oql\`${text}\`.toArray()`, { ns: list(() => 0), xs, view })).size).toBe(SIZE);
});

test('a stored query is summed once, and indexed', () => {
  const { customers, orders } = tables();
  const view = evaluate('oql`from o in orders select { ...o }`', { orders });
  const text =
    'from c in customers select (from o in view where o.id === c.id select o.price).sum() / view.max(o => o.price)';
  reads = 0;
  expect(evaluate(`oql\`${text}\`.toArray()`, { customers, view }).at(-1)).toBe(1);
  expect(reads).toBeLessThan(SIZE * 30);
});

test('a subquery that destructures an iterator runs for each row', () => {
  const code = 'oql`from n in [1, 2] select (from x in [0] let [next] = counter select next).sum()`.toArray()';
  expect(evaluate(code, { counter: [5, 6].values() })).toEqual([5, 6]);
});
