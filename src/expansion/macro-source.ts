/** How the name of a module that may hold macros ends: `x.macro`, `x/macro`, or either with a script's extension. */
export const MACRO_ENDING = String.raw`[./]macro(?:\.[cm]?[jt]s|\.[jt]sx)?`;

const MACRO_SOURCE = new RegExp(`${MACRO_ENDING}$`);

export const isMacroSource = (source: string): boolean => MACRO_SOURCE.test(source);

/** Whether the name itself says that the module is a macro. A file called `macro.js` may be anything. */
export const isNamedAsMacro = (name: string): boolean => MACRO_SOURCE.exec(name)?.[0][0] === '.';

/** Whether babel-plugin-macros, as it comes, takes an import of `source` for a macro. */
export const isRunByBabelPluginMacros = (source: string): boolean => /[./]macro(?:\.c?js)?$/.test(source);
