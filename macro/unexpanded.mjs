// What `import` gives when no build step removed it. It imports nothing, so that any bundler or browser can load it.
function oql() {
  throw new Error(
    'A macro was called at run time, so the build did not expand it. ' +
      "Add 'oql.macro/babel' (or 'babel-plugin-macros') to the plugins of your Babel configuration; " +
      "in Next.js, wrap the configuration in withOql from 'oql.macro/next'.",
  );
}
oql.async = oql;

export { oql as default, oql };
export { oql as pipe, oql as pipeRes, oql as pipeOpt, oql as pipeMaybe, oql as ignore, oql as flow };
export { oql as orReturn, oql as someOrReturn };
