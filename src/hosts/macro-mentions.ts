/**
 * A quoted module name that babel-plugin-macros would take for a macro. Turbopack runs this pattern in Rust, so it has
 * no flags, look-around or back-references.
 */
export const MACRO_MENTION = /['"]([^'"\s]*[./]macro(?:\.c?js)?)['"]/;

/** The macro modules that `code` may import, found without parsing it. */
export function macroMentionsIn(code: string): string[] {
  return [...new Set(Array.from(code.matchAll(new RegExp(MACRO_MENTION, 'g')), ([, source]) => source))];
}
