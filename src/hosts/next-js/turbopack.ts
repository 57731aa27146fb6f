import { SCRIPT_EXTENSIONS } from '../files.js';
import { MACRO_MENTION } from '../macro-mentions.js';
import { findBesideNext, isNextBefore, LOADER, type NextConfig, type Turbopack } from './config.js';

const SCRIPTS = `*.{${SCRIPT_EXTENSIONS.join(',')}}`;

// Rules apply in order, and another loader could drop the imports that only macro text uses. So ours comes first.
function withRule(turbopack: Turbopack = {}): Turbopack {
  const { [SCRIPTS]: sameGlob = [], ...rules } = turbopack.rules ?? {};
  const rule = { condition: { content: MACRO_MENTION }, loaders: [LOADER] };
  return { ...turbopack, rules: { [SCRIPTS]: [rule, sameGlob].flat(), ...rules } };
}

/**
 * Before Next.js 16 a glob has one rule, so the last extension makes this glob no user's. The path of a project's file
 * begins with a dot, unlike those of Turbopack's built-in files, which no loader can read. Such a rule cannot look at a
 * file's content, so it leaves dependencies out.
 */
const oldRule = (extensions: string[], loaders: object[]): Turbopack['rules'] => ({
  [`{.,..}/**/*.{${extensions.join(',')},oql-macro}`]: { foreign: false, default: { loaders } },
});

/** Next.js 14 takes whatever a loader gives for JavaScript, and shows no loader the MDX that it compiles itself. */
function rulesForNext14({ experimental }: NextConfig): Turbopack['rules'] {
  const next = findBesideNext('next/package.json');
  const stripTypes = { loader: require.resolve('./strip-types.js'), options: { next } };
  const mdx = experimental?.mdxRs && findBesideNext('@next/mdx/mdx-rs-loader.js');
  const options = { providerImportSource: '@vercel/turbopack-next/mdx-import-source' };
  return {
    ...oldRule(SCRIPT_EXTENSIONS, [stripTypes, LOADER]),
    ...(mdx && oldRule(['mdx'], [LOADER, { loader: mdx, options }])),
  };
}

function withOldRules(config: NextConfig, turbopack: Turbopack = {}): Turbopack {
  const rules = isNextBefore(15) ? rulesForNext14(config) : oldRule(SCRIPT_EXTENSIONS, [LOADER]);
  return { ...turbopack, rules: { ...rules, ...turbopack.rules } };
}

/** The settings that make Turbopack run the loader, in the form that the installed Next.js reads. */
export function turbopackSettings(config: NextConfig): NextConfig {
  const { turbopack, experimental } = config;
  // Next.js has its own message for a setting that is no object.
  if (turbopack !== undefined && (typeof turbopack !== 'object' || turbopack === null)) return {};
  if (!isNextBefore(16)) return { turbopack: withRule(turbopack) };
  // From 15.3 on, `turbopack.rules` replaces the rules under the older name.
  const usesOldName = isNextBefore(15, 3) || (experimental?.turbo && !turbopack?.rules);
  if (!usesOldName) return { turbopack: withOldRules(config, turbopack) };
  return { experimental: { ...experimental, turbo: withOldRules(config, experimental?.turbo) } };
}
