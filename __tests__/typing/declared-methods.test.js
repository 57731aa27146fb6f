// The runtime's classes are loosely typed, so no compiler holds them to the interfaces that users see.
const path = require('node:path');
const ts = require('typescript');
const { CONSUMING_METHODS, LAZY_METHODS, WINDOW_METHODS } = require('../../dist/query/methods.js');
const { evaluate } = require('../query/support.js');
const { root } = require('../support/compile.js');

const entry = path.join(root, 'dist/runtime/index.d.ts');
const program = ts.createProgram([entry], { lib: ['lib.es2018.d.ts'], module: ts.ModuleKind.Node16, types: [] });
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));

function declaredMethods(typeName) {
  const symbol = checker.getAliasedSymbol(exported.find(({ name }) => name === typeName));
  return checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter(({ name, flags }) => flags & ts.SymbolFlags.Method && !name.startsWith('__@'))
    .map(({ name }) => name);
}

const SHARED = [...LAZY_METHODS, ...CONSUMING_METHODS].filter((name) => name !== 'mapConcurrent');

test.each([
  ['Query', 'oql`from x in [1] select x`', ['toJSON']],
  ['AsyncQuery', 'oql.async`from x in [1] select x`', ['mapConcurrent']],
  ['Group', 'oql`from x in [1] group x by x`.first()', []],
  ['Window', 'oql`from x in [1] window x into w select w`.first()', [...WINDOW_METHODS]],
])('the type, the compiler and the runtime agree on the methods of %s', (typeName, code, own) => {
  const declared = declaredMethods(typeName);
  const value = evaluate(code);
  expect(declared.sort()).toEqual([...SHARED, ...own].sort());
  expect(declared.filter((name) => typeof value[name] !== 'function')).toEqual([]);
});
