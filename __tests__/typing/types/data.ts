import oql from 'oql.macro';

export interface Order {
  id: number;
  customerId: number;
  total: number;
  note?: string;
  tags: string[];
}
export interface Customer {
  id: number;
  name: string;
}
export type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };

export declare const orders: readonly Order[];
export declare const customers: Set<Customer>;
export declare const shapes: Shape[];

export const totals = oql`from o in orders select { id: o.id, total: o.total }`;
export const checked = oql`from o in orders select { ok: true as const, value: o.id }`.toResult();
