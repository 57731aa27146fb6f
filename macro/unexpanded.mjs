// What `import` gives when no build step removed it. It imports nothing, so that any bundler or browser can load it.
function oql() {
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
oql.async = oql;

export { oql as default, oql };
export { oql as pipe, oql as pipeRes, oql as pipeOpt, oql as pipeMaybe, oql as ignore, oql as flow };
export { oql as orReturn, oql as someOrReturn };
