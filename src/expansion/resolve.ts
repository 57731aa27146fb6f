import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Resolver } from './imports.js';
import { packageOf, type MacroPackage } from './macro.js';

/** The names that babel-plugin-macros takes for macros. */
const MACRO_SOURCE = /[./]macro(\.c?js)?$/;

/** The file that Node.js, or babel-plugin-macros with its further extensions, finds for `source`. */
export function findMacroFile(source: string, importer: string): string | undefined {
  const { resolve } = createRequire(importer);
  for (const extension of ['', '.cjs', '.mjs', '.ts']) {
    try {
      return resolve(source + extension);
    } catch {
      // Someone else's macro, perhaps behind an alias. Whoever expands it reports a module that is really missing.
    }
  }
  return undefined;
}

/** The macros that a module exports, if they were made with the toolkit. */
export function loadMacro(file: string): MacroPackage | undefined {
  let exported: unknown;
  try {
    exported = createRequire(file)(file);
  } catch (error) {
    // A package's macro that an SWC plugin expands, or a TypeScript module with such a name, need not load at all.
    const isOwnScript = /\.[cm]?js$/.test(file) && !file.split(path.sep).includes('node_modules');
    if (isOwnScript || fs.readFileSync(file, 'utf8').includes('.macro/toolkit')) throw error;
  }
  return packageOf(exported) ?? packageOf((exported as { default?: unknown } | undefined)?.default);
}

/** Resolves the `known` sources by name, and other macros by loading them as seen from `filename`. */
export function resolverFor(filename: string | null | undefined, known: ReadonlyMap<string, MacroPackage>): Resolver {
  return (source) => {
    if (known.has(source) || !MACRO_SOURCE.test(source)) return known.get(source);
    const file = findMacroFile(source, path.resolve(filename ?? 'unknown.js'));
    return file === undefined ? undefined : loadMacro(file);
  };
}
