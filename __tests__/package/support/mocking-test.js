/** A test file for a user's Jest, with queries in a factory and outside it. */
const MOCKING_TEST = `
import oql from 'oql.macro';
import { ok } from 'pipe.macro/runtime';
import { prices } from 'prices';

jest.mock('prices', () => ({ prices: oql\`from n in new Set([2, 3, 1]) orderby n select n\`.toArray() }), { virtual: true });

test('prices', () => {
  expect(prices).toEqual([1, 2, 3]);
  expect(oql\`from n in prices orderby n desc select ok(n)\`.toResult()).toEqual(ok([3, 2, 1]));
});
`;

module.exports = { MOCKING_TEST };
