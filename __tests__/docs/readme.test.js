const { parse } = require('@babel/parser');
const fs = require('node:fs');
const path = require('node:path');
const { expand, root } = require('../support/compile.js');

const tokensOf = (code) =>
  parse(code, { tokens: true, sourceType: 'module' }).tokens.map(({ start, end }) =>
    code.slice(start, end).replaceAll('"', "'"),
  );

test('the README shows the code that its query compiles to', () => {
  const readme = fs.readFileSync(path.join(root, 'README.md'), 'utf8');
  const [query, shown] = Array.from(
    readme.split('## What it compiles to')[1].matchAll(/^```js.*\n([^]*?)^```/gm),
    ([, code]) => code,
  );
  const compiled = tokensOf(expand(query, { comments: false }));
  expect(compiled.slice(compiled.indexOf('('))).toEqual(tokensOf(shown));
});
