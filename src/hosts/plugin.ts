import type * as Babel from '@babel/core';
import { expandFile } from '../expansion/expand-file.js';
import type { Resolver } from '../expansion/imports.js';
import { resolverFor } from '../expansion/resolve.js';
import { packages } from './packages.js';

/** The macros as an ordinary Babel plugin. A host that finds modules in its own way gives `resolve`. */
export function macrosPlugin(babel: typeof Babel, resolve?: Resolver): Babel.PluginObj {
  return {
    name: 'oql.macro',
    // `pre` runs before the visitors of every plugin, so the order of plugins does not matter.
    pre(file) {
      const imports = expandFile(babel, file, resolve ?? resolverFor(file.opts.filename, packages));
      const spent = new Set<Babel.Node>(imports.map(({ place }) => place.node));
      if (spent.size === 0) return;
      const remove = (path: Babel.NodePath): void => {
        if (spent.has(path.node)) path.remove();
      };
      file.path.traverse({ ImportDeclaration: remove, VariableDeclarator: remove });
    },
    visitor: {},
  };
}
