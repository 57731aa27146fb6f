import type * as Babel from '@babel/core';
import { macrosPlugin } from './plugin.js';

/** `oql.macro/babel`: the macros as an ordinary plugin, for projects without babel-plugin-macros. */
function plugin(babel: object): object {
  return macrosPlugin(babel as typeof Babel);
}

export = plugin;
