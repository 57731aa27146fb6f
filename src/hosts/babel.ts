import type * as Babel from '@babel/core';
import { expandFile } from '../expansion/expand-file.js';
import { resolverFor } from '../expansion/resolve.js';
import { packages } from './packages.js';

/** `oql.macro/babel`: the macros as an ordinary plugin. */
function plugin(babel: typeof Babel): Babel.PluginObj {
  return {
    name: 'oql.macro',
    // `pre` runs before the visitors of every plugin, so the order of plugins does not matter.
    pre(file) {
      const imports = expandFile(babel, file, resolverFor(file.opts.filename, packages));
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

export = plugin;
