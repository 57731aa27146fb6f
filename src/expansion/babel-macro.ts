import type * as Babel from '@babel/core';
import { followsAnotherPlugin } from './dropped-imports.js';
import { expandFile } from './expand-file.js';
import { besideBabelPluginMacros, foreignMacroCheck } from './foreign-macros.js';
import { isTypeOnly, removeImports } from './imports.js';
import { isRunByBabelPluginMacros } from './macro-source.js';
import { markAsPackage, type MacroPackage } from './macro.js';
import { resolverFor } from './resolve.js';
import { unexpanded } from './unexpanded.js';

interface MacroParameters {
  isBabelMacrosCall?: boolean;
  source: string;
  references: Record<string, Babel.NodePath[]>;
  state: Babel.PluginPass;
  babel: typeof Babel;
}

/** What a macro module exports. Only babel-plugin-macros may call it. */
export interface BabelMacro {
  (parameters: never): void;
  isBabelMacro: true;
}

/** Whether the macro was called for an `import type`, which must stay. Only its references tell which import it is. */
function isTypeImport({ references, state }: MacroParameters): boolean {
  const lists = Object.values(references);
  return Object.values(state.file.scope.bindings).some(
    ({ path, referencePaths }) => lists.includes(referencePaths) && isTypeOnly(path.parent),
  );
}

/** Wraps macros for babel-plugin-macros. `known` lists packages that go by their name, whichever file that loads. */
export function babelMacro(
  macroPackage: MacroPackage,
  known: ReadonlyMap<string, MacroPackage> = new Map(),
): BabelMacro {
  function macro(parameters?: MacroParameters): { keepImports: boolean } {
    if (!parameters?.isBabelMacrosCall) unexpanded();
    const { babel, state, source } = parameters;
    const keepImports = isTypeImport(parameters);
    const packages = new Map([[source, macroPackage], ...known]);
    const resolve = besideBabelPluginMacros(state.file, resolverFor(state.filename, packages));
    const checkForeignMacros = foreignMacroCheck(babel, state.file, source);
    const imports = expandFile(babel, state.file, resolve, followsAnotherPlugin(state.file));
    if (imports.length > 0) checkForeignMacros();
    // The plugin removes the imports that it knows, but `x.macro.ts` is not among them.
    removeImports(
      state.file,
      imports.filter((from) => from.source !== source && !isRunByBabelPluginMacros(from.source)),
    );
    return { keepImports };
  }
  // Unexpanded, every name and member leads to the same message, also when one package is installed as another.
  const named = [macroPackage, ...known.values()]
    .flatMap(({ macros }) => Object.entries(macros))
    .flatMap(([name, { members }]) => [name, ...Object.keys(members ?? {})])
    .map((name) => [name, macro]);
  return markAsPackage(
    Object.assign(macro, Object.fromEntries(named), { isBabelMacro: true, options: {} }),
    macroPackage,
  );
}
