import { MACRO_ENDING } from '../expansion/macro-source.js';

/**
 * A quoted module name that may be that of a macro module. Turbopack runs this pattern in Rust, so it has
 * no flags, look-around or back-references.
 */
export const MACRO_MENTION = new RegExp(String.raw`['"]([^'"\s]*${MACRO_ENDING})['"]`);

/** The macro modules that `code` may import, found without parsing it. */
export function macroMentionsIn(code: string): string[] {
  return [...new Set(Array.from(code.matchAll(new RegExp(MACRO_MENTION, 'g')), ([, source]) => source))];
}
