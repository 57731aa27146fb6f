import fs from 'node:fs';
import path from 'node:path';
import { expandInBundler } from './expand-module.js';
import { asksForAsset, SCRIPT_FILE } from './files.js';
import { MACRO_MENTION } from './macro-mentions.js';
import type { Expanded } from './source/expand.js';

/** The part of the plugin interface that Rollup, Rolldown and Vite share. None of them is a dependency. */
interface PluginContext {
  resolve(source: string, importer?: string): Promise<{ id: string } | null>;
  addWatchFile(file: string): void;
}

export interface RollupPlugin {
  name: string;
  transform: {
    order: 'pre' | 'post';
    filter: { code: RegExp };
    handler(this: PluginContext, code: string, id: string): Promise<Expanded | undefined>;
  };
}

/** The language of a module, given its file and its query, or nothing if the plugin leaves it alone. */
type LanguageOf = (file: string, query: string) => string | undefined;

/** Scripts and components. A plugin that serves a part of a file ends the query with the part's extension. */
const sourceLanguage: LanguageOf = (file, query) => {
  const script = SCRIPT_FILE.exec(file) ?? SCRIPT_FILE.exec(query);
  if (script) return script[1];
  return /[?&]type=/.test(query) ? undefined : /\.(vue|svelte|astro)$/.exec(file)?.[1];
};

/** Any other file is JavaScript once its own plugin has run, if ever. So it has no language that says that it must parse. */
const compiledLanguage: LanguageOf = (file, query) => (sourceLanguage(file, query) ? undefined : 'unknown');

/** The file as it is on disk, if it is TypeScript that a `load` hook has compiled, as @rollup/plugin-typescript does. */
function writtenTypeScript(file: string, code: string): string | undefined {
  const written = /\.[cm]?tsx?$/.test(file) && fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : code;
  return written === code ? undefined : written;
}

function rollupPlugin(
  name: string,
  order: 'pre' | 'post',
  languageOf: LanguageOf,
  isMeasured?: () => boolean,
): RollupPlugin {
  return {
    name,
    transform: {
      order,
      filter: { code: MACRO_MENTION },
      async handler(code, id) {
        const [, file, query] = /^\0?([^?]*)(.*)$/s.exec(id)!;
        const language = asksForAsset(query) ? undefined : languageOf(file, query);
        if (!language || !MACRO_MENTION.test(code)) return undefined;
        const filename = path.resolve(file);
        const written = query ? undefined : writtenTypeScript(filename, code);
        const watch = (part: string): void => this.addWatchFile(part);
        const askBundler = async (source: string): Promise<string | undefined> =>
          (await this.resolve(source, id))?.id.split('?')[0];
        return expandInBundler(
          code,
          { filename, language, written, watch, measuresCoverage: isMeasured?.() },
          askBundler,
        );
      },
    },
  };
}

/** Runs ahead of TypeScript, which drops imports, and of each compiler that tracks the names that code reads. */
export const sourcePlugin = (isMeasured?: () => boolean): RollupPlugin =>
  rollupPlugin('oql.macro', 'pre', sourceLanguage, isMeasured);

/** Runs on what other plugins have made of MDX and the like. */
export const compiledPlugin = (): RollupPlugin => rollupPlugin('oql.macro:compiled', 'post', compiledLanguage);
