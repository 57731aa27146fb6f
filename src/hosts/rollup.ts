import { rollupPlugin, sourceLanguage, type RollupPlugin } from './rollup-plugin.js';

/** `oql.macro/rollup`: the plugin for Rollup and Rolldown. It runs first, wherever it is listed. */
function oql(): RollupPlugin {
  return rollupPlugin('oql.macro', sourceLanguage);
}

export = oql;
