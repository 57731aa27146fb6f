// Whatever is listed here stays supported, and so does code that was compiled against it. Add to it only on purpose.
const path = require('node:path');
const ts = require('typescript');
const manifest = require('../../package.json');
const pipeManifest = require('../../macro/pipe/package.json');

const names = (list) => list.split(/\s+/).filter(Boolean).sort();

const PIPELINE_MACROS = 'pipe pipeRes pipeOpt pipeMaybe ignore flow orReturn someOrReturn';

const RUNTIME = {
  values: names(`
    ok err tap compose Pipe range
    $Argument $ComparedKey $Extreme $Group $JoinTable $KeyMap $KeyParts $KeySet $KeyTable $Memo $NONE $OuterJoinTable
    $Partition $Reuse $RowIndex $RowSorter $RunningAverage $RunningCount $RunningMax $RunningMin $RunningSum
    $SampledSource $SortKey $Sorter $Sum $TopSorter $Window $WindowRow $asyncArgument $asyncQuery $callable $canMatch
    $count $elements $iterable $limit $makeRoom $option $otherProperties $query $readOnlyQuery $result $settled
    $steady $storedAsyncQuery $storedQuery $totalOf $withMethods
  `),
  types: names('Query AsyncQuery Group Window Result Ok Err'),
};

/** What a module offers besides its default export. */
const PUBLIC = {
  'oql.macro': { values: names(`oql ${PIPELINE_MACROS}`), types: names('Query AsyncQuery Group Window') },
  'oql.macro/runtime': RUNTIME,
  'oql.macro/toolkit': {
    values: names('branchingParser defineMacro'),
    types: names('BranchingParser Capture Clause ExpandContext MacroDefinition TextMacro'),
  },
  'oql.macro/babel': { values: [], types: [] },
  'oql.macro/loader': { values: [], types: [] },
  'oql.macro/next': { values: names('withOql'), types: [] },
  'oql.macro/vite': { values: [], types: [] },
  'oql.macro/rollup': { values: [], types: [] },
  'oql.macro/esbuild': { values: [], types: [] },
  'oql.macro/register': { values: [], types: [] },
  'oql.macro/ts-jest': { values: [], types: [] },
  'oql.macro/typescript': { values: [], types: [] },
  'oql.macro/eslint': { values: [], types: [] },
  'pipe.macro': { values: names(PIPELINE_MACROS), types: [] },
  'pipe.macro/runtime': RUNTIME,
};

/** The names that the declarations of an entry point give to an ES module. */
function declaredExports(entry) {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const { resolvedModule } = ts.resolveModuleName(
    entry,
    path.join(__dirname, 'user.mts'),
    options,
    ts.sys,
    undefined,
    undefined,
    ts.ModuleKind.ESNext,
  );
  const host = ts.createCompilerHost(options);
  // The declarations of other packages are large, and add no names.
  host.fileExists = (file) => !/node_modules\/(?!(oql|pipe)\.macro)/.test(file) && ts.sys.fileExists(file);
  const program = ts.createProgram([resolvedModule.resolvedFileName], options, host);
  const checker = program.getTypeChecker();
  const symbols = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(resolvedModule.resolvedFileName)))
    .filter(({ name }) => name !== 'default');
  const isValue = (symbol) =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value;
  const namesOf = (chosen) => chosen.map(({ name }) => name).sort();
  return { values: namesOf(symbols.filter(isValue)), types: namesOf(symbols.filter((symbol) => !isValue(symbol))) };
}

test('the entry points and commands', () => {
  const entries = [manifest, pipeManifest].flatMap(({ name, exports }) =>
    Object.keys(exports).map((key) => name + key.slice(1)),
  );
  expect(entries.filter((entry) => !entry.endsWith('/package.json')).sort()).toEqual(Object.keys(PUBLIC).sort());
  expect(Object.keys(manifest.bin).sort()).toEqual(['oql-check', 'oql-expand', 'oql-lsp']);
});

test.each(Object.keys(PUBLIC))('the declarations of %s', (entry) => {
  expect(declaredExports(entry)).toEqual(PUBLIC[entry]);
});

test.each(['oql.macro/runtime', 'pipe.macro/runtime', 'oql.macro/toolkit', 'oql.macro/next'])(
  'the code of %s',
  (entry) => {
    expect(Object.keys(require(entry)).sort()).toEqual(PUBLIC[entry].values);
  },
);
