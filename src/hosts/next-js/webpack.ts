import { SCRIPT_FILE } from '../files.js';
import { LOADER, type NextConfig } from './config.js';

type Use = string | { loader?: string } | undefined;

const MDX_LOADER = /@mdx-js[\\/]loader|@next[\\/]mdx[\\/]/;

/** MDX is JavaScript only once its own loader has run, so ours goes between that and SWC. */
function withLoaderAfterMdx(rule: unknown): unknown {
  const use = [(rule as { use?: Use | Use[] } | null)?.use].flat();
  const index = use.findIndex((entry) => MDX_LOADER.test(typeof entry === 'string' ? entry : (entry?.loader ?? '')));
  return index < 0 ? rule : { ...(rule as object), use: use.toSpliced(index, 0, LOADER) };
}

/** The `webpack` setting that adds the loader to whatever the user's own gives. */
export function webpackSettings({ webpack }: NextConfig): NextConfig {
  return {
    webpack(given, context) {
      const config = typeof webpack === 'function' ? webpack(given, context) : given;
      // Next.js has its own messages for a function that returns nothing, or a promise.
      if (!config || 'then' in config) return config;
      const rules = (config.module?.rules ?? []).map(withLoaderAfterMdx);
      (config.module ??= {}).rules = [...rules, { test: SCRIPT_FILE, enforce: 'pre', ...LOADER }];
      return config;
    },
  };
}
