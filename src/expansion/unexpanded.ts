/** What a macro does at run time. Browser bundles load this file, so it imports nothing. */
export function unexpanded(): never {
  throw new Error(
    'A macro was called at run time, so the build did not expand it. Add the line for your tool. ' +
      "Babel, Jest, Metro: 'oql.macro/babel' (or 'babel-plugin-macros') in the plugins of the Babel configuration. " +
      "Next.js: wrap the configuration in withOql from 'oql.macro/next'. " +
      "Vite, Vitest, Astro: oql() from 'oql.macro/vite' in the plugins. " +
      "esbuild, tsup, Bun: oql() from 'oql.macro/esbuild'. " +
      "Rollup, Rolldown: oql() from 'oql.macro/rollup'. " +
      "webpack: a rule with the loader 'oql.macro/loader'. " +
      "ts-jest: the transform 'oql.macro/ts-jest'. " +
      'Node.js, tsx: --import oql.macro/register.',
  );
}
