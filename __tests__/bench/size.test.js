const { parse } = require('@babel/parser');
const { resultsOf } = require('./run-bench.js');

let bundles;
beforeAll(() => {
  bundles = Object.fromEntries(resultsOf('size').map((bundle) => [bundle.title, bundle]));
});

test('pipe takes nothing from the runtime', () => {
  expect(bundles.pipe.files).toEqual([]);
});

test('a fused filter imports at most one small helper', () => {
  const { expanded, gzipped } = bundles['filter and map'];
  const imports = parse(expanded, { sourceType: 'module' }).program.body.filter(
    ({ type }) => type === 'ImportDeclaration',
  );
  expect(imports.flatMap(({ specifiers }) => specifiers).length).toBeLessThanOrEqual(1);
  expect(gzipped).toBeLessThan(1000);
});

test.each(['sort', 'top 3', 'join', 'group and sum', 'a stored query', 'pipeRes'])(
  '%s is within its budget, minified and gzipped',
  (title) => {
    expect(bundles[title].gzipped).toBeLessThanOrEqual(bundles[title].budget);
  },
);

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
