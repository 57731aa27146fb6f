import path from 'node:path';
import type { Resolver } from '../expansion/imports.js';
import { findMacroFile, mayBeMacro, resolverFor, type ModuleHost } from '../expansion/resolve.js';
import { isComponent } from './component/blocks.js';
import { expandComponent } from './component/index.js';
import { macroMentionsIn } from './macro-mentions.js';
import { packages } from './packages.js';
import type { Expanded } from './source/expand.js';
import { expandScript, type ScriptOptions } from './source/script.js';

export interface ModuleOptions
  extends ModuleHost, Pick<ScriptOptions, 'filename' | 'inputSourceMap' | 'written' | 'measuresCoverage'> {
  /** An extension without its dot, where the file's own does not tell the language. */
  language?: string;
}

/** The core of every adapter: expands a script or a component. Gives nothing if it imports no macro. */
export function expandModule(code: string, { locate, watch, ...options }: ModuleOptions): Expanded | undefined {
  const { filename, language = path.extname(filename).slice(1) } = options;
  const mayMatter = (source: string): boolean => packages.has(source) || mayBeMacro(source, filename, { locate });
  if (!macroMentionsIn(code).some(mayMatter)) return undefined;

  let importsMacro = false;
  const find = resolverFor(filename, packages, { locate, watch });
  const resolve: Resolver = (source) => {
    const found = find(source);
    importsMacro ||= found !== undefined;
    return found;
  };
  const expanded = isComponent(code, language)
    ? expandComponent(code, language, { filename, resolve, measuresCoverage: options.measuresCoverage })
    : expandScript(code, { ...options, language, resolve });
  return importsMacro ? expanded : undefined;
}

/**
 * The same, for a bundler, which is asked for each macro that Node.js does not find: it knows aliases such as
 * `@/lib/choose.macro`.
 */
export async function expandInBundler(
  code: string,
  options: ModuleOptions,
  askBundler: (source: string) => Promise<string | false | undefined>,
): Promise<Expanded | undefined> {
  const aliases = new Map<string, string | undefined>();
  for (const source of macroMentionsIn(code)) {
    if (packages.has(source) || findMacroFile(source, options.filename)) continue;
    // The text may be a mere string. If it is an import, it is reported later.
    aliases.set(source, (await askBundler(source).catch(() => undefined)) || undefined);
  }
  return expandModule(code, { ...options, locate: (source) => aliases.get(source) });
}
