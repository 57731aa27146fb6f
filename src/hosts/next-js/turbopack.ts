import { SCRIPT_EXTENSIONS } from '../files.js';
import { MACRO_MENTION } from '../macro-mentions.js';
import { isNextBefore, LOADER, type NextConfig, type Turbopack } from './config.js';

const SCRIPTS = `*.{${SCRIPT_EXTENSIONS.join(',')}}`;

// Rules apply in order, and another loader could drop the imports that only macro text uses. So ours comes first.
function withRule(turbopack: Turbopack = {}): Turbopack {
  const { [SCRIPTS]: sameGlob = [], ...rules } = turbopack.rules ?? {};
  const rule = { condition: { content: MACRO_MENTION }, loaders: [LOADER] };
  return { ...turbopack, rules: { [SCRIPTS]: [rule, sameGlob].flat(), ...rules } };
}

/**
 * Before Next.js 16 a glob has one rule, so the last extension makes this glob no user's. The folders keep it from
 * Turbopack's built-in files, which no loader can read.
 */
const OLD_GLOB = `**/*.{${SCRIPT_EXTENSIONS.join(',')},oql-macro}`;

/** Such a rule cannot look at a file's content, so it leaves dependencies out. */
function withOldRule(turbopack: Turbopack = {}): Turbopack {
  const rule = { foreign: false, default: { loaders: [LOADER] } };
  return { ...turbopack, rules: { [OLD_GLOB]: rule, ...turbopack.rules } };
}

/** The settings that make Turbopack run the loader, in the form that the installed Next.js reads. */
export function turbopackSettings({ turbopack, experimental }: NextConfig): NextConfig {
  // Next.js has its own message for a setting that is no object.
  if (turbopack !== undefined && (typeof turbopack !== 'object' || turbopack === null)) return {};
  if (!isNextBefore(16)) return { turbopack: withRule(turbopack) };
  // From 15.3 on, `turbopack.rules` replaces the rules under the older name.
  const usesOldName = isNextBefore(15, 3) || (experimental?.turbo && !turbopack?.rules);
  if (!usesOldName) return { turbopack: withOldRule(turbopack) };
  return { experimental: { ...experimental, turbo: withOldRule(experimental?.turbo) } };
}
