import type { MacroPackage } from '../expansion/macro.js';
import { resolverFor } from '../expansion/resolve.js';

/** Loads a macro module, afresh if it was edited. `watch` gets each of its files. */
export function loadCurrentMacro(entry: string, watch: (file: string) => void): MacroPackage | undefined {
  return resolverFor(entry, new Map(), { watch })(entry);
}
