import { checked, lazyAmounts, paidIds, total } from './orders';

const orders = [1, 2].map((id) => ({ id, payment: { amount: id * 10 } }));

test('the macros give their values', () => {
  expect(paidIds(orders)).toEqual([2, 1]);
  expect([...lazyAmounts(orders)]).toEqual([10, 20]);
  expect(total(orders[0])).toBe(20);
  expect(checked(1, (amount) => ({ ok: true, value: amount + 1 }))).toEqual({ ok: true, value: 3 });
});

test.each([
  ['a fused query', () => paidIds([{ id: 1 }]), 12],
  ['a stored query', () => [...lazyAmounts([{ id: 1 }])], 21],
  ['a pipeline', () => total({ id: 1 }), 27],
])('a stack trace names the line of %s that threw', (_, run, line) => {
  expect.assertions(1);
  try {
    run();
  } catch (error) {
    expect(error.stack.split('\n')[1]).toContain(`orders.ts:${line}:`);
  }
});
