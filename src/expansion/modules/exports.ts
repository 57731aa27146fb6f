import { packageOf, type Macro, type MacroPackage } from '../macro.js';

const exportsOf = (exported: unknown): [string, unknown][] => Object.entries(exported ?? {});

/** Our macros among what a module exports: the whole of it, its default export, and its named ones. */
export function macrosIn(exported: unknown): MacroPackage {
  const whole = packageOf(exported) ?? packageOf((exported as { default?: unknown } | undefined)?.default);
  const named = exportsOf(exported).flatMap(([name, value]): [string, Macro][] => {
    const macros = packageOf(value)?.macros ?? {};
    // The macros of a package with several are one function, so only their own name tells them apart.
    const key = Object.keys(macros).length === 1 ? 'default' : name;
    return Object.hasOwn(macros, key) ? [[name, macros[key]]] : [];
  });
  return { ...whole, macros: { ...whole?.macros, ...Object.fromEntries(named) } };
}

/** Whether the module is a macro for babel-plugin-macros to run. */
export const hasBabelMacro = (exported: unknown): boolean =>
  [exported, ...exportsOf(exported).map(([, value]) => value)].some(
    (value) => (value as { isBabelMacro?: boolean } | undefined)?.isBabelMacro,
  );
