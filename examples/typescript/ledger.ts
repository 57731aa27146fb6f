import oql from 'oql.macro';
import { pipeRes } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';

export type Entry =
  { kind: 'sale'; sku: string; amount: number } | { kind: 'refund'; sku: string; amount: number; reason: string };

export interface Product {
  sku: string;
  name: string;
}

const toAmount = (text: string) => (/^\d+(\.\d+)?$/.test(text) ? ok(Number(text)) : err({ notANumber: text }));
const atMost = (amount: number, limit: number) => (amount <= limit ? ok(amount) : err({ overLimit: limit }));

/** Gives a number, or either of the two errors. */
export const readAmount = (text: string) => pipeRes`text.trim() |> toAmount |> atMost(1000)`;

/** `where` narrows each entry to a refund, which has a `reason`. The left join makes `product` optional. */
export const refundsIn = (entries: readonly Entry[], products: readonly Product[]) => oql`
  from entry in entries
  where entry.kind === 'refund'
  left join product in products on product.sku === entry.sku
  group entry by product?.name ?? 'Unknown' into refunds
  let total = refunds.sum((refund) => refund.amount)
  orderby total desc
  select { product: refunds.key, total, reasons: (from { reason } in refunds select reason distinct).toArray() }
`;
