import type { NextConfig } from './next-js/config.js';
import { turbopackSettings } from './next-js/turbopack.js';
import { typeCheckSettings } from './next-js/type-check.js';
import { webpackSettings } from './next-js/webpack.js';

interface OqlOptions {
  /** Makes `next build` run `oql-check`, which also checks the types inside macro text, in place of `tsc`. */
  typeCheck?: boolean;
}

type ConfigFunction = (...args: unknown[]) => NextConfig | Promise<NextConfig>;

/**
 * Next.js objects to a configuration that has webpack settings and none for Turbopack, and `withOql` adds both. Leaving
 * ours out is no way round that: where the check does not run, or a later wrapper meets it, the loader would be missing.
 * So that check, and it alone, is shown the settings as the user gave them.
 */
function isCalledByBundlerCheck(getter: () => unknown): boolean {
  const trace = { stack: '' };
  Error.captureStackTrace(trace, getter);
  return /[\\/]turbopack-warning\./.test(String(trace.stack).split('\n')[1] ?? '');
}

function extend(config: NextConfig, { typeCheck }: OqlOptions): NextConfig {
  const bundlers = { ...turbopackSettings(config), ...webpackSettings(config) };
  const added = { ...bundlers, ...(typeCheck && typeCheckSettings({ ...config, ...bundlers })) };
  const extended = { ...config, ...added };
  for (const key of Object.keys(bundlers) as (keyof NextConfig)[]) {
    const get = (): unknown => (isCalledByBundlerCheck(get) ? config : added)[key];
    Object.defineProperty(extended, key, {
      get,
      set(this: NextConfig, value: unknown) {
        Object.defineProperty(this, key, { value, writable: true });
      },
    });
  }
  return extended;
}

/**
 * Makes Next.js expand macros, under Turbopack and webpack, ahead of SWC and React Compiler. Takes what
 * `next.config.js` may export: an object, a promise of one, or a function that gives either.
 */
export function withOql<Config extends object>(config: Config = {} as Config, options: OqlOptions = {}): Config {
  // A misspelt option would leave types unchecked without a word.
  const unknown = Object.keys(options).find((name) => name !== 'typeCheck');
  if (unknown) throw new TypeError(`withOql has no option '${unknown}'. Its only option is 'typeCheck'.`);

  if (typeof config === 'function') {
    return ((...args: unknown[]) => withOql((config as ConfigFunction)(...args), options)) as Config;
  }
  if (typeof config !== 'object' || config === null) {
    throw new TypeError(`withOql takes a Next.js configuration or a function that gives one, not ${String(config)}.`);
  }
  if ('then' in config) return Promise.resolve(config).then((settled) => withOql(settled, options)) as Config;
  return extend(config, options) as Config;
}
