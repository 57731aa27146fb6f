import type * as Babel from '@babel/core';

/** A plugin as Babel holds it once the configuration is loaded. `key` is the name that it gave itself. */
export interface LoadedPlugin {
  key: string;
  options: Record<string, unknown>;
  visitor: Babel.Visitor;
}

/** The plugins that run on a file, in order, those of presets included. */
export function pluginsOf(file: Babel.BabelFile): LoadedPlugin[] {
  return (file.opts.plugins ?? []) as LoadedPlugin[];
}
