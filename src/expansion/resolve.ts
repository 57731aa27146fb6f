import fs from 'node:fs';
import path from 'node:path';
import { MissingModule, type Resolver } from './imports.js';
import { isMacroSource, isNamedAsMacro } from './macro-source.js';
import type { MacroPackage } from './macro.js';
import { evidenceFor, type Evidence } from './modules/evidence.js';
import { hasBabelMacro, macrosIn } from './modules/exports.js';
import { findMacroFile } from './modules/find.js';
import { loadModule } from './modules/load.js';
import { typeNamesIn } from './modules/syntax.js';

export { findMacroFile };

/** What a host knows of modules, beyond what Node.js does. */
export interface ModuleHost {
  /** The file behind one of the host's aliases. It is asked only for a source that Node.js does not find. */
  locate?(source: string): string | undefined;
  /** Gets each file of the user's that a macro is made of, also when the macro fails to load. */
  watch?(file: string): void;
}

/** A path, or an alias that no package can be called. Another tool may well provide a package that is not found. */
const OWN_SOURCE = /^(?:[./#$]|[@~]\/)/;

const importerOf = (filename: string | null | undefined): string => path.resolve(filename ?? 'unknown.js');

function inspect(source: string, importer: string, host: ModuleHost): { file?: string; evidence: Evidence } {
  if (!isMacroSource(source)) return { evidence: 'ordinary' };
  const file = findMacroFile(source, importer) ?? host.locate?.(source);
  if (file === undefined) {
    return { evidence: isNamedAsMacro(source) && OWN_SOURCE.test(source) ? 'declared' : 'ordinary' };
  }
  // A bundler's virtual module has no file.
  return {
    file,
    evidence: path.isAbsolute(file) && fs.existsSync(file) ? evidenceFor(source, file, importer) : 'ordinary',
  };
}

/** Whether an import of `source` could concern the resolver. It runs no module, so `source` may come from a comment. */
export function mayBeMacro(source: string, filename: string, host: ModuleHost = {}): boolean {
  return inspect(source, importerOf(filename), host).evidence !== 'ordinary';
}

function load(file: string, evidence: Evidence, host: ModuleHost): MacroPackage | undefined {
  let exported: unknown;
  try {
    exported = loadModule(file, (part) => host.watch?.(part));
  } catch (error) {
    if (evidence === 'possible') return undefined;
    throw error;
  }
  const found = macrosIn(exported);
  const typeNames = [...(found.typeNames ?? []), ...typeNamesIn(file)];
  const isOurs = Object.keys(found.macros).length > 0 || (evidence === 'declared' && !hasBabelMacro(exported));
  return isOurs ? { ...found, typeNames } : undefined;
}

/**
 * Resolves the `known` sources by name, and other macros by loading them as seen from `filename`, afresh after an edit.
 * A module is run only when the resolver is asked for it, which expansion does for real imports alone.
 */
export function resolverFor(
  filename: string | null | undefined,
  known: ReadonlyMap<string, MacroPackage>,
  host: ModuleHost = {},
): Resolver {
  return (source) => {
    if (known.has(source)) return known.get(source);
    const { file, evidence } = inspect(source, importerOf(filename), host);
    if (evidence === 'ordinary') return undefined;
    if (file === undefined) throw new MissingModule();
    return load(file, evidence, host);
  };
}
