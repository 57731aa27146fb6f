import type * as Babel from '@babel/core';
import { expandFile } from './expand-file.js';
import { markAsPackage, type MacroPackage } from './macro.js';
import { resolverFor } from './resolve.js';

interface MacroParameters {
  isBabelMacrosCall?: boolean;
  source: string;
  state: Babel.PluginPass;
  babel: typeof Babel;
}

/** What a macro module exports. Only babel-plugin-macros may call it. */
export interface BabelMacro {
  (parameters: never): void;
  isBabelMacro: true;
}

/** Wraps macros for babel-plugin-macros. `known` lists packages that go by their name, whichever file that loads. */
export function babelMacro(
  macroPackage: MacroPackage,
  known: ReadonlyMap<string, MacroPackage> = new Map(),
): BabelMacro {
  function macro(parameters?: MacroParameters): void {
    if (!parameters?.isBabelMacrosCall) {
      throw new Error(
        'A macro was called at run time, so Babel did not expand it. ' +
          "Add 'oql.macro/babel' or 'babel-plugin-macros' to the plugins of your Babel configuration.",
      );
    }
    const { babel, state, source } = parameters;
    expandFile(babel, state.file, resolverFor(state.filename, new Map([[source, macroPackage], ...known])));
  }
  const named = Object.keys(macroPackage.macros).map((name) => [name, macro]);
  return markAsPackage(
    Object.assign(macro, Object.fromEntries(named), { isBabelMacro: true, options: {} }),
    macroPackage,
  );
}
