const { runExample } = require('../support/run-example.js');

test('the TypeScript example runs', () => {
  expect(runExample('typescript/main.ts').stdout.split('\n')).toEqual([
    'Kettle: 55.00 (leaks, late)',
    'Unknown: 5.00 (late)',
    'read 12.50',
    'not a number: twelve',
    'over the limit of 1000',
    '',
  ]);
});
