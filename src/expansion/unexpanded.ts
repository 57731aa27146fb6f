/** What a macro does at run time. Browser bundles load this file, so it imports nothing. */
export function unexpanded(): never {
  throw new Error(
    'A macro was called at run time, so the build did not expand it. ' +
      "Add 'oql.macro/babel' (or 'babel-plugin-macros') to the plugins of your Babel configuration; " +
      "in Next.js, wrap the configuration in withOql from 'oql.macro/next'.",
  );
}
