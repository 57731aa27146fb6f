const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { root, run } = require('../../support/compile.js');
const { runExample } = require('../../support/run-example.js');
const { startPostgres } = require('../support/postgres.js');

const inExample = (name) => path.join(root, 'examples/postgres', name);
const filename = inExample('sales.js');
const requireInExample = createRequire(filename);
const { Client } = requireInExample('pg');
const { firstLarge, salesOf } = run(fs.readFileSync(filename, 'utf8'), {
  filename,
  globals: { require: requireInExample },
});

const STORES = inExample('stores.csv');
const SIZES = { small: 100_000, large: 1_000_000 };
const SALES = 'orders join stores on stores.id = store_id';

let server;
beforeAll(async () => {
  server = await startPostgres();
  for (const [database, rows] of Object.entries(SIZES)) {
    server.psql('postgres', '-c', `create database ${database}`);
    server.psql(database, '-v', `rows=${rows}`, '-f', inExample('orders.sql'));
    // With a copy of the file, the server works out the expected answers.
    server.psql(database, '-c', 'create table stores (id int, name text, region text)');
    server.psql(database, '-c', `\\copy stores from '${STORES}' csv header`);
  }
}, 300_000);
afterAll(() => server?.stop());

// The rows of the large table do not fit in this heap. Without a limit, V8 lets their garbage pile up.
const NODE_OPTIONS = '--max-old-space-size=64';

const runOn = (database) =>
  runExample('postgres/main.js', [STORES], { env: { ...server.envFor(database), NODE_OPTIONS }, timeout: 200_000 });

/** A printed table, as psql gives its rows. */
const rowsOf = (table) =>
  table.split('\n').slice(2).join('\n').replaceAll(',', '').replace(/^ +/gm, '').replace(/ {2,}/g, '|');

test("gives the server's own answers, in as much memory for 1,000,000 rows as for 100,000", () => {
  const [small, large] = Object.keys(SIZES).map((database) => {
    const { status, stdout, stderr } = runOn(database);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const [first, totals, memory] = stdout.split('\n\n');
    const answerTo = (sql) => server.psql(database, '-c', sql);
    expect(rowsOf(first)).toBe(
      answerTo(`select orders.id, name, region, amount from ${SALES} where amount > 990 order by 1 limit 5`),
    );
    expect(rowsOf(totals)).toBe(answerTo(`select region, count(*), sum(amount) from ${SALES} group by 1 order by 1`));
    return Number(/(\d+) MiB/.exec(memory)[1]);
  });
  expect(large - small).toBeLessThan(30);
}, 500_000);

test('the program reports a connection that the server drops halfway', () => {
  server.psql('postgres', '-c', 'create database dropping');
  server.psql(
    'dropping',
    '-c',
    `create view orders as
     select id, 1 as store_id, case when id < 5000 then 999 else pg_terminate_backend(pg_backend_pid())::int end as amount
     from generate_series(1, 10000) as id order by id`,
  );
  const { status, stdout, stderr } = runOn('dropping');
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/^[^\n]*connection[^\n]*\n$/i) });
  expect(stdout).toContain('Harbour');
  expect(stdout).not.toContain('revenue');
});

describe('on one connection', () => {
  let client;
  beforeEach(async () => {
    client = new Client(server.configFor('small')).on('error', () => {});
    await client.connect();
  });
  afterEach(() => client.end());

  const askAboutClient = (value) =>
    server.psql('small', '-c', `select ${value} from pg_stat_activity where pid = ${client.processID}`);
  const locksOnOrders = () =>
    Number(server.psql('small', '-c', "select count(*) from pg_locks where relation = 'orders'::regclass"));

  async function expectReleased() {
    expect([locksOnOrders(), askAboutClient('state')]).toEqual([0, 'idle']);
    expect((await client.query('select name from pg_cursors')).rows).toEqual([]);
  }

  test('the cursor is open while rows are read, and released after `take`', async () => {
    const locks = [];
    const watched = salesOf(client, STORES).map((sale) => {
      if (sale.order === 1) locks.push(locksOnOrders());
      return sale;
    });
    expect(await firstLarge(watched)).toHaveLength(5);
    expect(locks).toEqual([1]);
    await expectReleased();
  });

  test('a missing file rejects, and releases the cursor', async () => {
    await expect(salesOf(client, inExample('missing.csv')).count()).rejects.toMatchObject({ code: 'ENOENT' });
    await expectReleased();
  });

  test('an error of the server rejects, and leaves the connection usable', async () => {
    await client.query('set search_path = nowhere');
    await expect(salesOf(client, STORES).count()).rejects.toThrow('"orders" does not exist');
    await expectReleased();
  });

  /** The server ends the connection while the consumer is busy with the first row. */
  async function readWhileDropped(sales) {
    for await (const sale of sales) {
      if (sale.order !== 1) continue;
      askAboutClient('pg_terminate_backend(pid)');
      await new Promise((resolve) => client.once('end', resolve));
    }
  }

  test('a dropped connection rejects', async () => {
    await expect(readWhileDropped(salesOf(client, STORES))).rejects.toThrow('connection');
  });

  test('a dropped connection does not hold up a query that has all its rows', async () => {
    await expect(readWhileDropped(salesOf(client, STORES).take(1))).resolves.toBeUndefined();
  });
});
