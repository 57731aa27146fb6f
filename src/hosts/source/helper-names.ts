import type * as Babel from '@babel/core';

/**
 * Gives the runtime's helpers local names that do not begin with `$`, which Svelte keeps for itself. No new name occurs
 * in `taken`.
 */
export function renameHelpers(taken: string): Babel.PluginObj {
  return {
    visitor: {
      ImportSpecifier({ node, scope }) {
        if (node.loc || !node.local.name.startsWith('$')) return;
        let name = `_${node.local.name}`;
        while (taken.includes(name) || scope.hasBinding(name)) name = `_${name}`;
        scope.rename(node.local.name, name);
      },
    },
  };
}
