const { resultsOf } = require('./run-bench.js');

let bundles;
beforeAll(() => {
  bundles = Object.fromEntries(resultsOf('size').map((bundle) => [bundle.title, bundle]));
});

test.each(['filter and map', 'pipe'])('%s takes nothing from the runtime', (title) => {
  expect(bundles[title].files).toEqual([]);
});

test('the whole runtime is under 5 kB, minified and gzipped', () => {
  expect(bundles['the whole runtime'].files).not.toEqual([]);
  expect(bundles['the whole runtime'].gzipped).toBeLessThan(5000);
});

test('ok and err bring nothing else with them', () => {
  expect(bundles['ok and err'].minified).toBeLessThan(150);
});

test.each([
  ['sort', 'join'],
  ['join', 'sort'],
  ['group and sum', 'sort'],
  ['a stored query', 'a stored async query'],
  ['a stored query', 'the Pipe class'],
  ['pipeRes', 'a stored query'],
  ['the Pipe class', 'a stored query'],
])('"%s" leaves out modules that "%s" needs', (title, other) => {
  expect(bundles[other].files.filter((file) => !bundles[title].files.includes(file))).not.toEqual([]);
});
