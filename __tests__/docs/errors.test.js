// Keeps docs/errors.md in step with the catalogue, and its examples true.
const fs = require('node:fs');
const path = require('node:path');
const { messages } = require('../../dist/text/errors/index.js');
const { compileError, expand, root } = require('../support/compile.js');

const page = fs.readFileSync(path.join(root, 'docs/errors.md'), 'utf8');
const codeOf = (cell) => /^(`+) ?(.*?) ?\1$/.exec(cell.trim())[2].replaceAll('\\|', '|');

const rows = Array.from(page.slice(page.indexOf('\n## ')).matchAll(/^\| (`.*) \|$/gm), ([, row]) => {
  const [code, , ...examples] = row.split(' | ');
  return [code, ...examples].map(codeOf);
});

const moduleOf = (code) => `import oql from 'oql.macro';\nimport { pipe, pipeRes, flow } from 'pipe.macro';\n${code}`;

test('the page lists each code of the catalogue once, and no other', () => {
  expect(rows.map(([code]) => code).sort()).toEqual(Object.keys(messages).sort());
});

test.each(rows.filter((row) => row.length > 1))('%s comes from `%s`, and not from `%s`', (code, wrong, right) => {
  expect(compileError(moduleOf(wrong)).code).toBe(code);
  expect(() => expand(moduleOf(right))).not.toThrow();
});
