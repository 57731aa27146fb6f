import type { Resolver } from '../../expansion/imports.js';
import { SCRIPT_EXTENSIONS } from '../files.js';
import { borrowImports, valueImportsOf } from './borrow-imports.js';
import { expandParsed, type Expanded, type ExpandOptions } from './expand.js';
import { renameHelpers } from './helper-names.js';
import { parseSource, type Parsed } from './parse.js';

export interface ScriptOptions extends Pick<ExpandOptions, 'filename' | 'inputSourceMap' | 'measuresCoverage'> {
  /** An extension without its dot. */
  language: string;
  resolve: Resolver;
  /** The file as the user wrote it, if TypeScript has compiled it since and dropped the imports that look unused. */
  written?: string;
}

/** A module that Svelte compiles: `cart.svelte.ts`, `cart.svelte.test.ts`. */
const SVELTE_MODULE = /\.svelte\.[^/\\]+$/;

/** A file in another language, such as MDX or CSS, may or may not have been compiled to JavaScript by now. */
function parseIfScript(code: string, filename: string, language: string): Parsed | undefined {
  try {
    return parseSource(code, filename, language);
  } catch (error) {
    if (SCRIPT_EXTENSIONS.includes(language)) throw error;
    return undefined;
  }
}

/** Expands the macros of a script. Gives nothing for a file that proves to be none. */
export function expandScript(code: string, { language, written, ...options }: ScriptOptions): Expanded | undefined {
  const { filename } = options;
  const parsed = parseIfScript(code, filename, language);
  if (!parsed) return undefined;
  const plugins = SVELTE_MODULE.test(filename) ? [renameHelpers(code)] : [];
  if (written) plugins.push(borrowImports(parsed.ast, valueImportsOf(parseSource(written, filename, language).ast)));
  return expandParsed(parsed, code, { ...options, plugins });
}
