// Keeps docs/errors.md in step with the catalogue, and its examples true.
const fs = require('node:fs');
const path = require('node:path');
const { messages } = require('../../dist/text/errors/index.js');
const { compileError, expand, root } = require('../support/compile.js');

const page = fs.readFileSync(path.join(root, 'docs/errors.md'), 'utf8');
const runTimeStart = page.indexOf('\n## Run-time errors');
const codeOf = (cell) => /^(`+) ?(.*?) ?\1$/.exec(cell.trim())[2].replaceAll('\\|', '|');

const rows = Array.from(page.slice(page.indexOf('\n## '), runTimeStart).matchAll(/^\| (`.*) \|$/gm), ([, row]) => {
  const [code, , ...examples] = row.split(' | ');
  return [code, ...examples].map(codeOf);
});

const moduleOf = (code) =>
  `import oql from 'oql.macro';\nimport { pipe, pipeRes, pipeMaybe, flow, orReturn } from 'pipe.macro';\n${code}`;

test('the page lists each code of the catalogue once, and no other', () => {
  expect(rows.map(([code]) => code).sort()).toEqual(Object.keys(messages).sort());
});

test.each(rows.filter((row) => row.length > 1))('%s comes from `%s`, and not from `%s`', (code, wrong, right) => {
  expect(compileError(moduleOf(wrong)).code).toBe(code);
  expect(() => expand(moduleOf(right))).not.toThrow();
});

test('the page lists each run-time error once, and no other', () => {
  const files = fs.readdirSync(path.join(root, 'src/runtime/errors')).filter((file) => file !== 'describe.ts');
  const names = files.flatMap((file) => Object.keys(require(`../../dist/runtime/errors/${path.parse(file).name}.js`)));
  const listed = Array.from(page.slice(runTimeStart).matchAll(/^\| `(\w+)` \|/gm), ([, name]) => name);
  expect(listed.sort()).toEqual(names.sort());
});
