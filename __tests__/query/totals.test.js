const { transformSync, types } = require('@babel/core');
const { expand } = require('../support/compile.js');
const { onEveryPath } = require('./support.js');

const data = {
  orders: [
    { state: 'open', payment: null },
    { state: 'paid', payment: { amount: 5 } },
    { state: 'paid', payment: { amount: 7 } },
  ],
  amount: (order) => order.payment.amount,
  none: undefined,
};
const query = (selected) => `from o in orders group o by o.state into g where g.key === 'paid' select ${selected}`;
const keepsItems = (selected) =>
  expand(`import oql from 'oql.macro'; oql\`${query(selected)}\``).includes('.items.push(');

const CASES = [
  ['g.sum(o => o.payment.amount)', 12, false],
  ['[g.average(amount), g.min(amount), g.max(amount), g.sum(amount)]', [6, 5, 7, 12], false],
  ['[g.count(), g.items.length, g.count(o => o.payment.amount > 5), g.count(none)]', [2, 2, 1, 2], false],
  ['g.count() > 5 ? g.sum() : g.key', 'paid', false],
  ['g.sum(o => amount(o) * g.key.length)', 48, true],
  ['[3].map(k => g.sum(o => amount(o) * k))', [36], true],
  ['(g.items.pop(), g.count())', 1, true],
  ['(g.items.length = 0, g.count())', 0, true],
  ['g["count"]()', 2, true],
];

test.each(CASES)('whether %s (%p) needs the items: %p', (selected, _, needsItems) => {
  expect(keepsItems(selected)).toBe(needsItems);
});

test('the code that adds to a total maps to the line of its aggregate', () => {
  const source = "import oql from 'oql.macro';\noql`from x in xs\ngroup x by x into g\nselect g.sum()`.toArray();";
  const { ast } = transformSync(source, { plugins: ['oql.macro/babel'], configFile: false, ast: true });
  const lines = [];
  types.traverseFast(
    ast,
    (node) => node.callee?.property?.name === 'resume' && lines.push(node.callee.property.loc?.start.line),
  );
  expect(lines[0]).toBe(4);
});

onEveryPath((rows) => {
  test.each(CASES)('%s is %p, and a dropped group throws nothing', async (selected, expected) => {
    expect(await rows(query(selected), data)).toEqual([expected]);
  });

  test('a total that is read throws what its selector did', async () => {
    const text = 'from o in orders group o by o.state into g select g.sum(o => { throw undefined; })';
    await expect(rows(text, data)).rejects.toBeUndefined();
  });
});
