// The eight TPC-H tables as arrays of objects. A column loses its prefix (`l_shipdate` is `shipdate`), and a date stays
// ISO text, as it comes from JSON.
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

const NAMES = ['region', 'nation', 'part', 'supplier', 'partsupp', 'customer', 'orders', 'lineitem'];
const NUMERIC = /key$|price$|^(acctbal|availqty|discount|linenumber|quantity|shippriority|size|supplycost|tax)$/;

/** As in TPC-H, a third of the customers have no order. A sample has only those who do. */
const CUSTOMERS_FOR_EACH_BUYER = 1.5;

/** How far along the sample each copy looks for the part of a line item. */
const STRIDE = 433;

function readTable(folder, name) {
  const file = [`${name}.csv`, `${name}.csv.gz`].map((base) => path.join(folder, base)).find(fs.existsSync);
  if (!file) throw new Error(`${folder} has no ${name}.csv or ${name}.csv.gz.`);
  const bytes = fs.readFileSync(file);
  const text = (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
  const [header, ...lines] = text.split(/\r?\n/).filter(Boolean);
  const columns = header.split('|').map((column) => column.replace(/^[a-z]+_/, ''));
  if (!columns.includes('comment')) throw new Error(`${file} needs a header row, and "|" between its columns.`);
  const rows = lines.map((line) => {
    const fields = line.split('|');
    return Object.fromEntries(
      columns.map((column, i) => [column, NUMERIC.test(column) ? Number(fields[i]) : fields[i]]),
    );
  });
  return JSON.stringify(rows);
}

/** `copies` fresh copies of a table's rows, each changed in place. Parsing gives them the layout that an API's rows have. */
function repeat(json, copies, change) {
  return Array.from({ length: copies }, (_, copy) => {
    const rows = JSON.parse(json);
    rows.forEach((row, index) => change(row, copy, index));
    return rows;
  }).flat();
}

const highest = (rows, column) => rows.reduce((most, row) => Math.max(most, row[column]), 0);

/**
 * Repeats the customers, orders and line items under new keys, until there are at least `lineItems`. The parts and
 * suppliers stay as they are, and each copy deals them anew to its line items, so that a part is sold many times and in
 * different quantities. Each copy is a cent dearer than the one before, so that totals do not tie.
 */
export function tpch({ folder, lineItems }) {
  const json = Object.fromEntries(NAMES.map((name) => [name, readTable(folder, name)]));
  const sample = Object.fromEntries(NAMES.map((name) => [name, JSON.parse(json[name])]));
  const copies = Math.ceil(lineItems / sample.lineitem.length);
  const customerKeys = highest(sample.customer, 'custkey');
  const orderKeys = highest(sample.orders, 'orderkey');
  return {
    ...sample,
    customer: repeat(json.customer, Math.ceil(copies * CUSTOMERS_FOR_EACH_BUYER), (c, copy) => {
      c.custkey += copy * customerKeys;
    }),
    orders: repeat(json.orders, copies, (o, copy) => {
      o.orderkey += copy * orderKeys;
      o.custkey += copy * customerKeys;
      o.totalprice += copy / 100;
    }),
    lineitem: repeat(json.lineitem, copies, (l, copy, index) => {
      const { partkey, suppkey } = sample.lineitem[(index + copy * STRIDE) % sample.lineitem.length];
      l.orderkey += copy * orderKeys;
      l.partkey = partkey;
      l.suppkey = suppkey;
      l.extendedprice += copy / 100;
    }),
  };
}
