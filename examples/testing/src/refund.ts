import { pipeRes } from 'oql.macro';
import { err, ok } from 'oql.macro/runtime';

type Order = { total: number; paid: boolean };

const requirePaid = (order: Order) => (order.paid ? ok(order) : err('not paid'));

export function refund(order: Order) {
  return pipeRes`
    order
    |> requirePaid
    |> ok(-%.total)
  `;
}
