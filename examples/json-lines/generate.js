// Writes made-up orders as JSON Lines, the same ones every time.
// Usage: node examples/json-lines/generate.js LINES > FILE
const { pipeline } = require('node:stream/promises');

const countries = ['US', 'DE', 'US', 'JP', 'BR', 'US', 'IN', 'DE', 'FR', 'NG', 'JP'];
const statuses = ['paid', 'paid', 'open', 'paid', 'refunded', 'paid', 'paid'];
const linesPerWrite = 1000;

const order = (id) => ({
  id,
  country: countries[id % countries.length],
  status: statuses[id % statuses.length],
  price: 1 + ((id * 7919) % 499),
  quantity: 1 + (id % 5),
});

function* chunks(lines) {
  for (let first = 0; first < lines; first += linesPerWrite) {
    const length = Math.min(linesPerWrite, lines - first);
    yield Array.from({ length }, (_, i) => `${JSON.stringify(order(first + i))}\n`).join('');
  }
}

const lines = Number(process.argv[2]);
if (Number.isSafeInteger(lines) && lines >= 0) {
  pipeline(chunks(lines), process.stdout);
} else {
  console.error('Usage: node examples/json-lines/generate.js LINES > FILE');
  process.exitCode = 1;
}
