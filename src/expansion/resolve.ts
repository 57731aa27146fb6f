import { createRequire } from 'node:module';
import path from 'node:path';
import type { Resolver } from './imports.js';
import { packageOf, type MacroPackage } from './macro.js';

/** The names that babel-plugin-macros takes for macros. */
const MACRO_SOURCE = /[./]macro(\.c?js)?$/;

/** Resolves the `known` sources by name, and other macros by loading them as seen from `filename`. */
export function resolverFor(filename: string | null | undefined, known: ReadonlyMap<string, MacroPackage>): Resolver {
  return (source) => {
    if (known.has(source) || !MACRO_SOURCE.test(source)) return known.get(source);
    const load = createRequire(path.resolve(filename ?? 'unknown.js'));
    let resolved: string;
    try {
      resolved = load.resolve(source);
    } catch {
      // Someone else's macro, perhaps behind an alias. Whoever expands it reports a module that is really missing.
      return undefined;
    }
    const exported: unknown = load(resolved);
    return packageOf(exported) ?? packageOf((exported as { default?: unknown } | undefined)?.default);
  };
}
