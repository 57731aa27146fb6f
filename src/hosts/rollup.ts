import { compiledPlugin, sourcePlugin, type RollupPlugin } from './rollup-plugin.js';

interface Plugin extends RollupPlugin {
  options<Options extends { plugins?: unknown }>(options: Options): Options;
}

/** `oql.macro/rollup`: the plugin for Rollup and Rolldown. It runs first, wherever it is listed. */
function oql(): Plugin {
  // A plugin has one `transform`, so this one brings a second along.
  return {
    ...sourcePlugin(),
    options: (options) => ({ ...options, plugins: [options.plugins ?? [], compiledPlugin()].flat() }),
  };
}

export = oql;
