import { expect, test } from '@jest/globals';
import { revenueByCustomer } from './orders.js';

test('adds up the paid orders of each customer', () => {
  const revenue = revenueByCustomer([
    { customer: 'north', total: 5, paid: true },
    { customer: 'south', total: 9, paid: false },
    { customer: 'north', total: 2, paid: true },
  ]);
  expect([...revenue]).toEqual([['north', 7]]);
});
