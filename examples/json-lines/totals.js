// Totals the paid orders of a JSON Lines file by country, in memory that does not grow with the file.
// Usage: node -r ./examples/register.js examples/json-lines/totals.js FILE
import { open } from 'node:fs/promises';
import oql from 'oql.macro';
import { table } from '../table';

// The groups are used only through aggregates, so the query keeps running totals and no orders.
const totalsByCountry = (lines) =>
  oql.async`
    from line in lines
    where line.trim() !== ''
    let order = JSON.parse(line)
    where order.status === 'paid'
    select { country: order.country, amount: order.price * order.quantity } into sale
    group sale by sale.country into g
    let revenue = g.sum((sale) => sale.amount)
    orderby revenue desc
    select { country: g.key, orders: g.count(), revenue, largest: g.max((sale) => sale.amount) }
  `.toArray();

async function* readLines(path) {
  const file = await open(path);
  try {
    yield* file.readLines();
  } finally {
    await file.close();
  }
}

async function main(path) {
  if (!path) throw new Error('Name a JSON Lines file of orders. examples/json-lines/generate.js writes one.');
  console.log(table(await totalsByCountry(readLines(path))));
  console.log(`\nPeak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MiB`);
}

main(process.argv[2]).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
