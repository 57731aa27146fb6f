import type * as Babel from '@babel/core';
import { expandFile } from '../expansion/expand-file.js';
import { besideBabelPluginMacros } from '../expansion/foreign-macros.js';
import { removeImports, type Resolver } from '../expansion/imports.js';
import { resolverFor } from '../expansion/resolve.js';
import { packages } from './packages.js';

/** The macros as an ordinary Babel plugin. A host that finds modules in its own way gives `resolve`. */
export function macrosPlugin(babel: typeof Babel, resolve?: Resolver): Babel.PluginObj {
  return {
    name: 'oql.macro',
    // `pre` runs before the visitors of every plugin, so the order of plugins does not matter.
    pre(file) {
      const resolver = resolve ?? besideBabelPluginMacros(file, resolverFor(file.opts.filename, packages));
      removeImports(file, expandFile(babel, file, resolver));
    },
    visitor: {},
  };
}
