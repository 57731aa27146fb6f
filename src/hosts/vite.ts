import { rollupPlugin, sourceLanguage, type RollupPlugin } from './rollup-plugin.js';

interface VitePlugin extends Omit<RollupPlugin, 'transform'> {
  enforce: 'pre' | 'post';
  transform: Omit<RollupPlugin['transform'], 'order'> & { order?: 'pre' };
  config?(): { optimizeDeps: { include: string[] } };
}

/** `oql.macro/vite`: the plugin for Vite, Vitest and what is built on them. It runs first, wherever it is listed. */
function oql(): VitePlugin[] {
  const mdx = rollupPlugin('oql.macro:mdx', (file) => (file.endsWith('.mdx') ? 'jsx' : undefined));
  return [
    {
      ...rollupPlugin('oql.macro', sourceLanguage),
      enforce: 'pre',
      // Vite looks for dependencies in unexpanded code, and reloads the page when it meets one that it missed.
      config: () => ({ optimizeDeps: { include: ['oql.macro/runtime'] } }),
    },
    // MDX is JavaScript only once its own plugin has run.
    { ...mdx, enforce: 'post', transform: { ...mdx.transform, order: undefined } },
  ];
}

export = oql;
