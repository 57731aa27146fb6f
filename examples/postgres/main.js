// Streams a PostgreSQL cursor through two queries, on one connection. PGHOST, PGDATABASE and the like name the server.
// Usage: node -r ./examples/register.js examples/postgres/main.js examples/postgres/stores.csv
import { Client } from 'pg';
import { table } from '../table';
import { firstLarge, salesOf, totalsByRegion } from './sales';

async function main(storesPath) {
  if (!storesPath) throw new Error('Name a CSV file of stores, such as examples/postgres/stores.csv.');
  const client = new Client();
  // Without a listener, a lost connection would end the process. The query that was running rejects.
  client.on('error', () => {});
  await client.connect();
  try {
    console.log(table(await firstLarge(salesOf(client, storesPath))));
    console.log(`\n${table(await totalsByRegion(salesOf(client, storesPath)))}`);
  } finally {
    await client.end();
  }
  console.log(`\nPeak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MiB`);
}

main(process.argv[2]).catch((error) => {
  console.error(error.message || error.code);
  process.exitCode = 1;
});
