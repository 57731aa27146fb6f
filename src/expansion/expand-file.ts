import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import { isMacroError, showInFile } from '../text/errors/index.js';
import { SourceFile } from '../text/source-file.js';
import { watchCoverage } from './coverage/index.js';
import { dropUnusedImports, restoreImports } from './dropped-imports.js';
import { keepLoopsExact } from './exact-loops.js';
import { Expander } from './expander.js';
import { finish } from './finish.js';
import { checkFrameworkOrder } from './frameworks.js';
import { hostParser } from './host-parser.js';
import { findImports, isTypeOnly, type MacroImport, type Resolver } from './imports.js';
import { isForMetro, locateFunctions } from './locate-functions.js';
import { reactCompilerCheck } from './react-compiler.js';

/**
 * Expands every macro of a file at once, so that they nest in any order of imports. Gives the macro imports, which are
 * left for the caller to remove. `isLate` says that other plugins have worked on the file already.
 */
export function expandFile(
  babel: typeof Babel,
  babelFile: Babel.BabelFile,
  resolve: Resolver,
  isLate = false,
): MacroImport[] {
  const program = babelFile.path.node;
  const file = new SourceFile(babelFile.code ?? '', babelFile.opts.filename ?? undefined);
  try {
    const imports = findImports(program, resolve);
    if (imports.length === 0) return imports;

    const coverage = watchCoverage(babelFile, file);
    const parser = { ...hostParser(babel, babelFile), onParsed: coverage?.onParsed };
    const restored = isLate ? restoreImports(babelFile, parser) : [];
    const restoredMacros = restored.length > 0 ? findImports(program, resolve) : [];
    const lowerNewLoops = keepLoopsExact(babelFile);
    const checkCall = reactCompilerCheck(babelFile);
    const expander = new Expander(program, [...imports, ...restoredMacros], {
      babel,
      file,
      parser,
      coverage,
      checkCall,
    });
    expander.expandAt({ node: program });

    // Babel parses CommonJS files as modules too, so it is the syntax that tells them apart.
    const isModule =
      /\.m[jt]s$/.test(file.name ?? '') ||
      program.body.some((node) => t.isImportOrExportDeclaration(node) && !isTypeOnly(node));
    finish(program, isModule);
    checkFrameworkOrder(program, file.code);
    dropUnusedImports(babelFile, restored);
    prepend(program, [...expander.helpers.declarations(isModule ? 'import' : 'require'), ...typeImports(imports)]);

    // Without this, the TypeScript preset drops the imports that only macro text uses.
    babelFile.path.scope.crawl();
    lowerNewLoops();
    coverage?.prepare();
    // Istanbul would report a generated function that has a position.
    if (!coverage || isForMetro(babelFile)) locateFunctions(babelFile);
    return imports;
  } catch (error) {
    throw isMacroError(error) && error.loc === undefined ? showInFile(error, file) : error;
  }
}

/** The types that were imported beside macros, which outlive the macro import. */
function typeImports(imports: readonly MacroImport[]): t.Statement[] {
  return imports.flatMap(({ place, source, typeSpecifiers }) => {
    if (typeSpecifiers.length === 0 || place.node.type !== 'ImportDeclaration') return [];
    place.node.specifiers = place.node.specifiers.filter(
      (specifier) => !typeSpecifiers.includes(specifier as t.ImportSpecifier),
    );
    // Only TypeScript and Flow give an import a kind; in JavaScript an unused type name is just dropped.
    if (!place.node.importKind) return [];
    const specifiers = typeSpecifiers.map(({ local, imported }) => t.importSpecifier(local, imported));
    return { ...t.importDeclaration(specifiers, t.stringLiteral(source)), importKind: 'type' as const };
  });
}

function prepend(program: t.Program, statements: t.Statement[]): void {
  if (statements.length === 0) return;
  // A licence or a pragma stays at the top of the file.
  statements[0].leadingComments = program.body[0].leadingComments;
  program.body[0].leadingComments = null;
  program.body.unshift(...statements);
}
