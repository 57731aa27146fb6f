import fs from 'node:fs';
import { MACRO_MENTION } from './macro-mentions.js';
import { checkTypes } from './next-type-check.js';

interface OqlOptions {
  /** Makes `next build` run `oql-check`, which also checks the types inside macro text, in place of `tsc`. */
  typeCheck?: boolean;
}

type AfterCompile = (metadata: { projectDir: string }) => Promise<void>;

interface WebpackConfig {
  module?: { rules?: unknown[] };
}

/** The settings that `withOql` adds to. Next.js is no dependency, so its own types are out of reach. */
interface NextConfig {
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
  turbopack?: { rules?: Record<string, unknown> };
  typescript?: { ignoreBuildErrors?: boolean; tsconfigPath?: string };
  compiler?: { runAfterProductionCompile?: AfterCompile };
}

type ConfigFunction = (...args: unknown[]) => NextConfig | Promise<NextConfig>;

const { version } = JSON.parse(fs.readFileSync(require.resolve('../../package.json'), 'utf8')) as { version: string };
// The option is there to change on an upgrade, because the build cache does not notice a changed loader.
const LOADER = { loader: require.resolve('./loader.js'), options: { version } };
const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];

function turbopackWithLoader(turbopack: NextConfig['turbopack']): NextConfig['turbopack'] {
  const glob = `*.{${EXTENSIONS.join(',')}}`;
  const { [glob]: sameGlob = [], ...rules } = turbopack?.rules ?? {};
  const rule = { condition: { content: MACRO_MENTION }, loaders: [LOADER] };
  // Rules apply in order, and another loader could drop the imports that only macro text uses.
  return { ...turbopack, rules: { [glob]: [rule, sameGlob].flat(), ...rules } };
}

function webpackWithLoader(usersWebpack: NextConfig['webpack']): NextConfig['webpack'] {
  const rule = { test: new RegExp(`\\.(${EXTENSIONS.join('|')})$`), enforce: 'pre', ...LOADER };
  return (given, context) => {
    const config = usersWebpack ? usersWebpack(given, context) : given;
    // Next.js has its own message for a function that returns nothing.
    if (config) ((config.module ??= {}).rules ??= []).push(rule);
    return config;
  };
}

function withTypeCheck({ typescript, compiler }: NextConfig): NextConfig {
  const runAfterProductionCompile: AfterCompile = async (metadata) => {
    await checkTypes(metadata.projectDir, typescript?.tsconfigPath);
    await compiler?.runAfterProductionCompile?.(metadata);
  };
  return {
    typescript: { ...typescript, ignoreBuildErrors: true },
    compiler: { ...compiler, runAfterProductionCompile },
  };
}

function extend(config: NextConfig, { typeCheck }: OqlOptions): NextConfig {
  return {
    ...config,
    turbopack: turbopackWithLoader(config.turbopack),
    webpack: webpackWithLoader(config.webpack),
    ...(typeCheck && withTypeCheck(config)),
  };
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
