import { compiledPlugin, sourcePlugin, type RollupPlugin } from './rollup-plugin.js';

interface Vitest {
  config: { coverage?: { enabled?: boolean } };
}

interface VitePlugin {
  name: string;
  enforce?: 'pre' | 'post';
  transform?: Omit<RollupPlugin['transform'], 'order'> & { order?: 'pre' | 'post' };
  config?(): object;
  configureVitest?(context: { vitest: Vitest }): void;
}

function expandingPlugins(isMeasured?: () => boolean): VitePlugin[] {
  const compiled = compiledPlugin();
  return [
    { ...sourcePlugin(isMeasured), enforce: 'pre' },
    // With an `order` it would run after Vite has rewritten the imports.
    { ...compiled, enforce: 'post', transform: { ...compiled.transform, order: undefined } },
  ];
}

/** `oql.macro/vite`: the plugin for Vite, Vitest and what is built on them. It runs first, wherever it is listed. */
function oql(): VitePlugin[] {
  const config = (): object => ({
    // Vite looks for dependencies in unexpanded code, and reloads the page when it meets one that it missed.
    optimizeDeps: { include: ['oql.macro/runtime'] },
    // A worker is bundled with plugins of its own.
    worker: { plugins: () => expandingPlugins() },
  });
  let vitest: Vitest | undefined;
  return [
    ...expandingPlugins(() => !!vitest?.config.coverage?.enabled),
    { name: 'oql.macro:config', config, configureVitest: (context) => void (vitest = context.vitest) },
  ];
}

export = oql;
