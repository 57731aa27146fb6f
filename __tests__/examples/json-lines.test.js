const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { runExample } = require('../support/run-example');

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'oql-json-lines-'));
const file = path.join(folder, 'orders.jsonl');
afterAll(() => fs.rmSync(folder, { recursive: true }));

function totalsOf(text) {
  fs.writeFileSync(file, text);
  return runExample('json-lines/totals.js', [file]);
}

test('totals the paid orders by country, the largest revenue first', () => {
  const generator = path.join(__dirname, '../../examples/json-lines/generate.js');
  const text = execFileSync(process.execPath, [generator, '2500'], { encoding: 'utf8' });
  const orders = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(orders).toHaveLength(2500);
  const expected = [...new Set(orders.map((order) => order.country))]
    .map((country) => {
      const amounts = orders
        .filter((o) => o.country === country && o.status === 'paid')
        .map((o) => o.price * o.quantity);
      return [country, amounts.length, amounts.reduce((a, b) => a + b), Math.max(...amounts)];
    })
    .sort((a, b) => b[2] - a[2]);

  const [table] = totalsOf(`${text}\n`).stdout.split('\n\n');
  const rows = table
    .split('\n')
    .slice(2)
    .map((line) => line.replaceAll(',', '').split(/ +/));
  expect(rows).toEqual(expected.map((row) => row.map(String)));
});

test('fails on a line that is not JSON', () => {
  const { status, stdout, stderr } = totalsOf('{"status":"open"}\n{"status":\n');
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain('JSON');
});
