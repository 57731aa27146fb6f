// babel-plugin-macros runs macros in the order of their imports. One that has run never sees the code in our text.
import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import { walk } from '../ast/place.js';
import { isVariable } from '../ast/references.js';
import { boundIdentifiers, scopeOf } from '../ast/scope.js';
import { macroError, showInFile } from '../text/errors/index.js';
import { SourceFile } from '../text/source-file.js';
import { contains, spanOf } from '../text/span.js';
import { hostParser } from './host-parser.js';
import { isTypeOnly, MissingModule, sourceOf, type Resolver } from './imports.js';
import { isNamedAsMacro, isRunByBabelPluginMacros } from './macro-source.js';
import { pluginsOf } from './plugins.js';

/** Leaves a module that `resolve` cannot find to babel-plugin-macros, if it runs: it may have been told of aliases. */
export function besideBabelPluginMacros(file: Babel.BabelFile, resolve: Resolver): Resolver {
  if (!pluginsOf(file).some(({ key }) => key === 'macros')) return resolve;
  return (source) => {
    try {
      return resolve(source);
    } catch (error) {
      if (error instanceof MissingModule && isRunByBabelPluginMacros(source)) return undefined;
      throw error;
    }
  };
}

interface ImportedName {
  local: t.Identifier;
  source: string;
  scope: t.Node | undefined;
}

function importedNames(program: t.Program, isWanted: (source: string) => boolean): ImportedName[] {
  const names: ImportedName[] = [];
  walk({ node: program }, (place) => {
    const { node } = place;
    const source = sourceOf(t.isVariableDeclarator(node) ? (node.init ?? node) : node);
    if (source === undefined || isTypeOnly(node) || !isWanted(source)) return;
    const locals = t.isImportDeclaration(node) ? node.specifiers.map(({ local }) => local) : [];
    for (const local of t.isVariableDeclarator(node) ? boundIdentifiers(node.id) : locals) {
      names.push({ local, source, scope: scopeOf(place, local.name)?.node });
    }
  });
  return names;
}

/** A macro of another package that will not run again. `isKept` says that it left its import in the file. */
interface SpentMacro extends ImportedName {
  isKept: boolean;
}

function spentMacros(babel: typeof Babel, file: Babel.BabelFile, running: string): SpentMacro[] {
  const code = file.code ?? '';
  const program = file.path.node;
  const quoted = Array.from(code.matchAll(/['"]([^'"\s]+)(?=['"])/g), ([, source]) => source);
  const others = new Set(quoted.filter((source) => isRunByBabelPluginMacros(source) && source !== running));
  // Most files have no other macro, and need no second parse.
  for (const ours of ['oql.macro', 'pipe.macro']) others.delete(ours);
  if (others.size === 0) return [];

  const { parse, options } = hostParser(babel, file);
  const written = importedNames(parse(code, options).program, (source) => others.has(source));
  const present = importedNames(program, (source) => others.has(source) || source === running);
  const position = present.findIndex(({ source }) => source === running);
  return written.flatMap((name) => {
    const index = present.findIndex(({ local }) => local.start === name.local.start);
    // A `./macro` that is still there may be an ordinary module, which the plugin was told to pass over.
    const isSpent = index < 0 || (index < position && isNamedAsMacro(name.source));
    return isSpent ? { ...name, isKept: index >= 0 } : [];
  });
}

/**
 * Call it before the import of `running` is expanded, and the function that it gives afterwards. That one refuses a name
 * in macro text which stands for a macro that has had its turn.
 */
export function foreignMacroCheck(babel: typeof Babel, file: Babel.BabelFile, running: string): () => void {
  const program = file.path.node;
  // A macro may have put a real import of the same name in its place, as that of styled-components does.
  const isReplaced = ({ local, isKept }: SpentMacro): boolean =>
    !isKept && !!scopeOf({ node: local, parent: { node: program } }, local.name);
  const spent = spentMacros(babel, file, running).filter((macro) => !(t.isProgram(macro.scope) && isReplaced(macro)));
  return () => {
    if (spent.length === 0) return;
    walk({ node: program }, (place) => {
      if (!place.node.extra?.fromText || !isVariable(place)) return;
      const { name } = place.node;
      const at = spanOf(place.node);
      const declaring = scopeOf(place, name)?.node;
      const macro = spent.find(
        ({ local, scope = program }) =>
          local.name === name &&
          contains(spanOf(scope), at) &&
          (!declaring || contains(spanOf(declaring), spanOf(local))),
      );
      if (!macro) return;
      const source = new SourceFile(file.code ?? '', file.opts.filename ?? undefined);
      throw showInFile(macroError('foreign-macro-ran-first', at, name, macro.source), source);
    });
  };
}
