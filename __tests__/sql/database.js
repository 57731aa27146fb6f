// The same vega-datasets files twice over: parsed in JavaScript for the queries, and read by DuckDB for the SQL.
// examples/README.md credits their sources.
const { DuckDBInstance } = require('@duckdb/node-api');
const { parse } = require('csv-parse/sync');
const fs = require('node:fs');
const path = require('node:path');

const files = {
  airports: 'airports.csv',
  cars: 'cars.json',
  classes: 'flare.json',
  countries: 'gapminder.json',
  dependencies: 'flare-dependencies.json',
  flights: 'flights-20k.json',
  matches: 'football.json',
  movies: 'movies.json',
  penguins: 'penguins.json',
  routes: 'flights-airport.csv',
  weather: 'seattle-weather.csv',
};

const pathOf = (file) => path.join(__dirname, 'node_modules/vega-datasets/data', file);

// Only numbers are cast, and not by column: the airport code 0E0 looks like one.
const cast = (text, { column }) => (column !== 'iata' && /^-?[\d.]+$/.test(text) ? Number(text) : text);

function readRows(file) {
  const text = fs.readFileSync(pathOf(file), 'utf8');
  return file.endsWith('.csv') ? parse(text, { columns: true, cast }) : JSON.parse(text);
}

const tables = Object.fromEntries(Object.entries(files).map(([name, file]) => [name, readRows(file)]));

/** In the SQL, `rowid` is a row's place in its file. */
async function openDatabase() {
  const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
  const connection = await instance.connect();
  for (const [name, file] of Object.entries(files)) {
    await connection.run(`create table ${name} as from '${pathOf(file).replaceAll("'", "''")}'`);
  }
  return {
    rowsOf: async (sql) => (await connection.runAndReadAll(sql)).getRowsJS(),
    close() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}

/** A value of either side in a common form: SQL has no undefined, and counts in bigints. */
function comparable(value) {
  if (Array.isArray(value)) return value.map(comparable);
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'bigint') return Number(value);
  return value ?? null;
}

/** Floats need agree in nine digits only, because DuckDB adds them in any order. Two whole numbers must be equal. */
function approximate(value, actual) {
  if (Array.isArray(value)) return value.map((part, at) => approximate(part, actual?.[at]));
  return typeof value === 'number' && ![value, actual].every(Number.isSafeInteger)
    ? expect.closeTo(value, 9 - Math.log10(Math.abs(value) || 1))
    : value;
}

/** Opens DuckDB for a test file. Gives a function that declares a test: the query's rows, in order, are the SQL's. */
function useDuckDb() {
  let database;
  beforeAll(async () => (database = await openDatabase()));
  afterAll(() => database.close());
  return (name, query, sql) =>
    test(name, async () => {
      const expected = comparable(await database.rowsOf(sql));
      const actual = comparable(Array.from(await query()));
      expect(expected).not.toHaveLength(0);
      expect(actual).toEqual(approximate(expected, actual));
    });
}

module.exports = { tables, useDuckDb };
