import { MACRO_MENTION } from './macro-mentions.js';

interface WebpackConfig {
  module?: { rules?: unknown[] };
}

/** The settings that `withOql` adds to. Next.js is no dependency, so its own types are out of reach. */
interface NextConfig {
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
  turbopack?: { rules?: Record<string, unknown> };
}

type ConfigFunction = (...args: unknown[]) => NextConfig | Promise<NextConfig>;

const LOADER = require.resolve('./loader.js');
const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];

function turbopackWithLoader(turbopack: NextConfig['turbopack']): NextConfig['turbopack'] {
  const glob = `*.{${EXTENSIONS.join(',')}}`;
  const { [glob]: sameGlob = [], ...rules } = turbopack?.rules ?? {};
  const rule = { condition: { content: MACRO_MENTION }, loaders: [LOADER] };
  return { ...turbopack, rules: { ...rules, [glob]: [sameGlob, rule].flat() } };
}

function webpackWithLoader(usersWebpack: NextConfig['webpack']): NextConfig['webpack'] {
  const rule = { test: new RegExp(`\\.(${EXTENSIONS.join('|')})$`), enforce: 'pre', loader: LOADER };
  return (given, context) => {
    const config = usersWebpack ? usersWebpack(given, context) : given;
    // Next.js has its own message for a function that returns nothing.
    if (config) ((config.module ??= {}).rules ??= []).push(rule);
    return config;
  };
}

function extend(config: NextConfig): NextConfig {
  return { ...config, turbopack: turbopackWithLoader(config.turbopack), webpack: webpackWithLoader(config.webpack) };
}

/**
 * Makes Next.js expand macros, under Turbopack and webpack, ahead of SWC and React Compiler. Takes what
 * `next.config.js` may export: an object, a promise of one, or a function that gives either.
 */
export function withOql<Config extends object>(config: Config = {} as Config): Config {
  if (typeof config === 'function') {
    return ((...args: unknown[]) => withOql((config as ConfigFunction)(...args))) as Config;
  }
  if (typeof config !== 'object' || config === null) {
    throw new TypeError(`withOql takes a Next.js configuration or a function that gives one, not ${String(config)}.`);
  }
  return ('then' in config ? Promise.resolve(config).then((settled) => withOql(settled)) : extend(config)) as Config;
}
