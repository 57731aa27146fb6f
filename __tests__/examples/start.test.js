const { execFileSync } = require('node:child_process');
const path = require('node:path');

const examples = path.join(__dirname, '../../examples');
const flights = require(path.join(examples, 'node_modules/vega-datasets/data/flights-20k.json'));

let output;
beforeAll(() => {
  output = execFileSync(process.execPath, [path.join(examples, 'start.js')], { encoding: 'utf8' });
});

/** The cells of the table under a title, without its headings. */
function rowsUnder(title) {
  const blocks = output.split('\n\n');
  const lines = blocks[blocks.findIndex((block) => block.startsWith(title)) + 1].split('\n');
  return lines.slice(2).map((line) => line.trim().split(/ {2,}/));
}

test('lists the ten busiest airports', () => {
  const departures = {};
  for (const { origin } of flights) departures[origin] = (departures[origin] ?? 0) + 1;
  const busiest = Object.entries(departures)
    .sort((a, b) => b[1] - a[1])
    .slice(0, 10);
  const rows = rowsUnder('The busiest airports');
  expect(rows.map(([code, , count]) => [code, Number(count.replace(',', ''))])).toEqual(busiest);
  expect(rows[0][1]).toBe('Dallas-Fort Worth International');
});

test('lists the ten longest delays', () => {
  const longest = flights.toSorted((a, b) => b.delay - a.delay).slice(0, 10);
  const rows = rowsUnder('The longest delays');
  expect(rows.map(([date, , , minutes]) => [date, Number(minutes)])).toEqual(longest.map((f) => [f.date, f.delay]));
});

test('lists ten states, the least punctual first', () => {
  const shares = rowsUnder('The states').map(([, , share]) => Number(share));
  expect(shares).toHaveLength(10);
  expect(shares).toEqual(shares.toSorted((a, b) => b - a));
});

test('stops at the first airport without a city', () => {
  expect(output).toContain('ok   {"iata":"00M","city":"Bay Springs"');
  expect(output).toContain('err  CLD (MC Clellan-Palomar Airport) has no city');
});
