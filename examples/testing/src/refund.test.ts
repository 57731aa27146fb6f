import { expect, test } from '@jest/globals';
import { refund } from './refund';

test('refuses an order that is not paid', () => {
  expect(refund({ total: 9, paid: false })).toEqual({ ok: false, error: 'not paid' });
});
