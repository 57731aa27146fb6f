const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { expand } = require('../support/compile.js');

const filename = path.join(__dirname, 'libraries/observe.mjs');
const input = expand(fs.readFileSync(filename, 'utf8'), { filename });
const seen = JSON.parse(
  execFileSync(process.execPath, ['--input-type=module'], { input, cwd: path.dirname(filename), encoding: 'utf8' }),
);

test.each(Object.entries(seen.results))('the Results of %s', (_, observed) => {
  expect(observed).toEqual({
    unwraps: true,
    stopsWithTheSameFailure: true,
    endsWithTheSameResult: true,
    returnsEarly: true,
    givesItsErrorToAQuery: true,
    isASome: true,
  });
});

test.each(Object.entries(seen.options))('the Options of %s', (_, observed) => {
  expect(observed).toEqual({
    unwraps: true,
    stopsWithTheSameNone: true,
    returnsEarly: true,
    findsTheSameSome: true,
    endsWithTheLastNone: true,
    isNoResult: true,
  });
});

test.each(Object.entries(seen.thenables))('the async Results of %s must be awaited', (_, observed) => {
  const refusal = expect.stringMatching(/^TypeError: .*`start`.*`await`/);
  expect(observed).toEqual({ asResult: refusal, asOption: refusal, awaited: { ok: true, value: 1 } });
});

test('a Some may hold null', () => {
  expect(seen.someOfNull).toEqual([[null], [null], [null]]);
});

test('one pipeline mixes libraries', () => {
  expect(seen.mixed).toEqual({ ok: true, value: '42' });
});
