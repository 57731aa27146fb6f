// Joins the orders in PostgreSQL to the stores in a CSV file. Only the stores and one batch of orders are in memory.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';
import oql from 'oql.macro';

async function* readOrders(client) {
  await client.query('begin read only');
  try {
    await client.query('declare all_orders no scroll cursor for select * from orders order by id');
    for (;;) {
      const { rows } = await client.query('fetch 1000 from all_orders');
      if (rows.length === 0) return;
      yield* rows;
    }
  } finally {
    // This closes the cursor. It fails only if the connection is lost, which has closed the cursor too.
    await client.query('rollback').catch(() => {});
  }
}

// Unlike `pipe`, `pipeline` passes a failure of the file on to the parser, where the query finds it.
const readStores = (path) => pipeline(createReadStream(path), parse({ columns: true }), () => {});

/** A one-shot async query. However it ends, it closes the cursor and the file. */
export const salesOf = (client, storesPath) => oql.async`
  from order in readOrders(client)
  join store in readStores(storesPath) on order.store_id === Number(store.id)
  select { order: order.id, store: store.name, region: store.region, amount: order.amount }
`;

export const firstLarge = (sales) => oql.async`from sale in sales where sale.amount > 990 take 5 select sale`.toArray();

// The groups are used only through aggregates, so the query keeps running totals and no sales.
export const totalsByRegion = (sales) =>
  oql.async`
    from sale in sales
    group sale by sale.region into g
    orderby g.key
    select { region: g.key, orders: g.count(), revenue: g.sum((sale) => sale.amount) }
  `.toArray();
