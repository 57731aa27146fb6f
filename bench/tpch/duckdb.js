import { DuckDBInstance } from '@duckdb/node-api';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Copies arrays of rows into tables, through files of JSON, from which DuckDB learns the types. */
async function load(connection, tables) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tpch-'));
  try {
    for (const [name, rows] of Object.entries(tables)) {
      const file = path.join(folder, `${name}.json`);
      fs.writeFileSync(file, JSON.stringify(rows));
      await connection.run(`create table ${name} as from read_json($file)`, { file });
    }
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Calls `use` with a function from SQL to its rows, over `tables` in memory and on one thread. */
export async function withDuckDb(tables, use) {
  const instance = await DuckDBInstance.create(':memory:', { threads: '1', autoinstall_known_extensions: 'false' });
  const connection = await instance.connect();
  try {
    await load(connection, tables);
    return await use(async (sql) => (await connection.runAndReadAll(sql)).getRowsJS());
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

/** DuckDB counts in bigints, and adds floats in an order of its own. */
const agree = (ours, theirs) =>
  typeof ours === 'number' ? Math.abs(ours - Number(theirs)) <= 1e-10 * Math.abs(ours) : ours === theirs;

/** How an array of objects differs from DuckDB's rows, if it does. */
export function differenceFrom(expected, answer) {
  if (answer.length !== expected.length) return `gives ${answer.length} rows, but DuckDB gives ${expected.length}.`;
  const rows = answer.map(Object.values);
  const wrong = rows.findIndex(
    (row, i) => row.length !== expected[i].length || !row.every((value, j) => agree(value, expected[i][j])),
  );
  return wrong === -1
    ? undefined
    : `gives (${rows[wrong]}) as row ${wrong + 1}, but DuckDB gives (${expected[wrong]}).`;
}
