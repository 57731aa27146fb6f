const fs = require('node:fs');
const path = require('node:path');

const macros = path.join(__dirname, '../macros');

/** What the module `report` exports under that name. */
const REPORT = {
  dearest: ['fig', 'pear'],
  count: '3',
  quarters: [
    { ok: true, value: 2 },
    { ok: false, error: 3 },
  ],
  firsts: [8, null],
  own: ['few', 6, -3],
  ordinary: 'a component',
};

/**
 * The sample that every host builds, as files by path: `report` and what it imports, in JavaScript or in strict
 * TypeScript. `suffix` is what the host wants at the end of a relative import.
 */
function reportFiles(extension, { folder = '.', suffix = `.${extension}` } = {}) {
  const typed = (text) => (extension.includes('ts') ? text : '');
  const files = {
    [`report.${extension}`]: `
import oql, { orReturn } from 'oql.macro';
import { pipe, someOrReturn } from 'pipe.macro';
import { err, ok } from 'oql.macro/runtime';
import choose from './macros/choose.macro.js';
import { minus } from './macros/minus.macro.mjs';
import twice from './macros/twice.macro';
import ordinary from './macro${suffix}';
// Only macro text uses this import. And this comment is no import of './side.macro'.
import { prices } from './prices${suffix}';

const half = (n${typed(': number')}) => (n % 2 ? err(n) : ok(n / 2));
function quarter(n${typed(': number')}) {
  return half(orReturn(half(n)));
}
const firstDoubled = (list${typed(': number[]')}) => someOrReturn(list.length ? list[0] : null) * 2;

export const report = {
  dearest: oql${typed('<string>')}\`from p in prices orderby p.price desc take 2 select p.name${typed(' as string')}\`.toArray(),
  count: pipe\`prices |> .length |> String\`,
  quarters: [quarter(8), quarter(3)],
  firsts: [firstDoubled([4]), firstDoubled([])],
  own: [choose\`give 'few' unless prices.length > 5 otherwise 'many'\`, twice\`of prices.length\`, minus\`of 3\`],
  ordinary,
};
`,
    [`prices.${extension}`]: `export const prices = [{ name: 'pear', price: 2 }, { name: 'fig', price: 3 }, { name: 'yam', price: 1 }];\n`,
    [`macro.${extension}`]: `export default 'a component';\n`,
    'side.macro.js': "throw new Error('A module that only a comment names was run.');\n",
  };
  for (const name of fs.readdirSync(macros)) files[`macros/${name}`] = fs.readFileSync(path.join(macros, name), 'utf8');
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [path.join(folder, name), text]));
}

/** A module with a mistake at 2:18, and the pattern of the message for it. */
const MISTAKE = "import oql from 'oql.macro';\noql`from x in xs wheere x select x`;\n";
const MISTAKE_MESSAGE = /Did you mean `where`\?[^]*mistake\.\w+:2:1[78]\b/;

/** A module whose query throws on line 4. */
const THROWS = `import oql from 'oql.macro';
oql\`
  from row in [null]
  where row.missing
  select row\`.toArray();
`;

module.exports = { REPORT, reportFiles, MISTAKE, MISTAKE_MESSAGE, THROWS };
