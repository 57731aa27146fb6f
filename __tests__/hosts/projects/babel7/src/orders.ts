import type { Result } from 'oql.macro/runtime';
import oql from 'oql.macro';
import { pipe, pipeRes } from 'pipe.macro';
import { withTax } from './prices';

type Order = { id: number; payment?: { amount: number } };

export function paidIds(orders: Order[]): number[] {
  return oql`
    from o in orders
    let id = o.id
    where o.payment!.amount > 0
    orderby id desc
    select id`.toArray();
}

export function lazyAmounts(orders: Order[]): Iterable<number> {
  return oql`
    from o in orders
    where o.id > 0
    select o.payment!.amount`;
}

export function total(order: Order): number {
  return pipe`order
    |> .payment
    |> .amount
    |> withTax`;
}

export function checked(amount: number, check: (amount: number) => Result<number, string>) {
  return pipeRes`amount |> check |> check`;
}

export function neverCalled(orders: Order[]): number {
  return oql`from o in orders select o.id`.sum();
}
