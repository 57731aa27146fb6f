import type { Resolver } from '../../expansion/imports.js';
import { borrowImports, valueImportsOf } from './borrow-imports.js';
import { expandParsed, type Expanded, type ExpandOptions } from './expand.js';
import { renameHelpers } from './helper-names.js';
import { parseSource } from './parse.js';

export interface ScriptOptions extends Pick<ExpandOptions, 'filename' | 'inputSourceMap'> {
  /** An extension without its dot. */
  language: string;
  resolve: Resolver;
  /** The file as the user wrote it, if TypeScript has compiled it since and dropped the imports that look unused. */
  written?: string;
}

/** A module that Svelte compiles: `cart.svelte.ts`, `cart.svelte.test.ts`. */
const SVELTE_MODULE = /\.svelte\.[^/\\]+$/;

/** Expands the macros of a script. */
export function expandScript(code: string, { language, written, ...options }: ScriptOptions): Expanded {
  const { filename } = options;
  const parsed = parseSource(code, filename, language);
  const plugins = SVELTE_MODULE.test(filename) ? [renameHelpers(code)] : [];
  if (written) plugins.push(borrowImports(parsed.ast, valueImportsOf(parseSource(written, filename, language).ast)));
  return expandParsed(parsed, code, { ...options, plugins });
}
