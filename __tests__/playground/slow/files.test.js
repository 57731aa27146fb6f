// The page's reader of CSV and JSON, without the page.
const { buildSync } = require('esbuild');
const path = require('node:path');

const entry = path.join(__dirname, '../../../playground/src/files/read-file.ts');
const [bundle] = buildSync({ entryPoints: [entry], bundle: true, globalName: 'reader', write: false }).outputFiles;
const { readFile } = new Function(`${bundle.text}; return reader;`)();

const read = (content, name = 'data.csv') => readFile(new File([content], name));

const CSV = 'city,price\nKöln,1234.5\nGraz,-7\n';
const ROWS = [
  { city: 'Köln', price: 1234.5 },
  { city: 'Graz', price: -7 },
];

test.each([
  ['nothing odd', CSV],
  ['a byte-order mark and CRLF', `\ufeff${CSV.replaceAll('\n', '\r\n')}`],
  ['UTF-16 and tabs', Buffer.from(`\ufeff${CSV.replaceAll(',', '\t')}`, 'utf16le')],
  ['semicolons and decimal commas', 'city;price\nKöln;1.234,5\nGraz;-7\n'],
  ['a line that names the separator', `sep=|\n${CSV.replaceAll(',', '|')}`],
  ['spaces and quotes', 'city, price\n"Köln", "1,234.50"\nGraz , (7)\n'],
  ['empty rows and an empty column', '\ncity,price,\n,,\nKöln,1234.5,\n\nGraz,-7,\n,,\n'],
  ['full-width digits', CSV.replace('1234.5', '１２３４．５')],
])('CSV with %s', async (_, content) => {
  expect(await read(content)).toEqual({ value: ROWS, notes: ['2 rows.'] });
});

test.each([
  ['a title', `Prices\n\n${CSV}`, 'The header is on line 3'],
  ['a title padded with separators', `Prices,\n,\n${CSV}`, 'The header is on line 3'],
  ['a title that holds the separator', `Prices, 2024\n${CSV}`, 'The header is on line 2'],
  ['units', CSV.replace('\n', '\n,EUR\n'), 'the units on line 2'],
  ['the header twice', CSV.replace('Graz', 'city,price\nGraz'), 'the header again on line 3'],
  ['totals', `${CSV}Total,1227.5\n`, 'the totals on line 4'],
  ['a footnote', `${CSV}\nSource: the shop\n`, 'the footnote on line 5'],
  ['a currency', 'city,price\nKöln,$1234.50\nGraz,-$7\n', 'without its “$”'],
  ['Windows-1252', Buffer.from(CSV, 'latin1'), 'Windows-1252'],
])('CSV with %s, which a note names', async (_, content, note) => {
  expect(await read(content)).toEqual({ value: ROWS, notes: ['2 rows.', expect.stringContaining(note)] });
});

test.each([
  ['zip\n01234\n12345\n', [{ zip: '01234' }, { zip: '12345' }]],
  ['id\n9007199254740993\n', [{ id: '9007199254740993' }]],
  [
    'n,paid\nn/a,TRUE\n2,\n',
    [
      { n: null, paid: true },
      { n: 2, paid: null },
    ],
  ],
  ['price\n1,5\n2,5\n', [{ price: 1.5 }, { price: 2.5 }]],
  ['Our members\n\nname\nAda\n', [{ name: 'Ada' }]],
  ['# Saved today\nname\nAda\n', [{ name: 'Ada' }]],
  ['name\n\nAda\nBo\n', [{ name: 'Ada' }, { name: 'Bo' }]],
  [',2020,2021\nOslo,1,2\n', [{ column1: 'Oslo', 2020: 1, 2021: 2 }]],
  ['1,2\n', [{ column1: 1, column2: 2 }]],
  ['a,a\n"x\ny","say ""hi"""\n', [{ a: 'x\ny', a_2: 'say "hi"' }]],
  [
    'who,n\nAda,few\nBo,1\nCy,2\n',
    [
      { who: 'Ada', n: 'few' },
      { who: 'Bo', n: '1' },
      { who: 'Cy', n: '2' },
    ],
  ],
  [
    'who,n\nBo,1\nAda King,\n',
    [
      { who: 'Bo', n: 1 },
      { who: 'Ada King', n: null },
    ],
  ],
])('the rows of %j', async (content, rows) => {
  expect((await read(content)).value).toEqual(rows);
});

test.each([
  ['a.csv', 'a;b\n1.234;x\n', '“1.234” (line 2) and its like were read as 1234'],
  ['a.csv', 'a,b\n1,x\nabout 2,y\n', '“a” is text, since line 3 has “about 2”'],
  ['a.csv', 'day,b\n01/02/2024,x\n', 'The dates in “day” are text'],
  ['a.json', '[{"id": 9007199254740993}]', '9007199254740993 is too long for a number'],
])('%s with %j has a note on what is in doubt', async (name, content, note) => {
  expect((await read(content, name)).notes).toContainEqual(expect.stringContaining(note));
});

test.each([
  ['a byte-order mark', `\ufeff${JSON.stringify(ROWS)}`],
  ['a comment and a trailing comma', `// Prices\n${JSON.stringify(ROWS).replace(/]$/, ',]')}`],
  ['a value on each line', ROWS.map((row) => JSON.stringify(row)).join('\n\n')],
])('JSON with %s', async (_, content) => {
  expect(await read(content, 'data.json')).toEqual({ value: ROWS, notes: ['2 rows.'] });
});

test.each([
  ['a.csv', ' \n', 'It is empty'],
  ['a.csv', 'a,b\n"1\n2",3\n4,5,6\n7,8\n', 'Line 4 has 3 values, and the header has 2'],
  ['a.csv', 'who,price\nAda,1,5\nBo,2,5\n', 'Line 2 has 3 values, and the header has 2'],
  ['a.xlsx', 'PK\x03\x04', 'Save a workbook as CSV'],
  ['a.json', '[\n{"a": 1} {"a": 2}]', 'at line 2, column 10'],
  ['a.jsonl', '{"a": 1}\n{"a":', 'Line 2 is not JSON'],
])('%s with %j is refused', async (name, content, reason) => {
  await expect(read(content, name)).rejects.toThrow(reason);
});
