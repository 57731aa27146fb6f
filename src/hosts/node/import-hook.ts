import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expandForNode } from './expand-file.js';

interface Loaded {
  format?: string | null;
  source?: string | null;
}

type NextLoad<Result> = (url: string, context: Loaded) => Result;

/** tsx may add a query of its own to the path itself. */
const fileOf = (url: string): string => fileURLToPath(url).replace(/\?tsx-[^/\\]*$/, '');

const expansionOf = (url: string): string | undefined =>
  url.startsWith('file:') ? expandForNode(fileOf(url)) : undefined;

/**
 * The hook for `registerHooks`. tsx must get the expanded code, since it drops the imports that look unused, and it may
 * stand anywhere in the chain. So the code is handed down to the end, where Node.js takes it for the file's.
 */
export function loadSync(url: string, context: Loaded, nextLoad: NextLoad<Loaded>): Loaded {
  const source = expansionOf(url);
  return nextLoad(url, source === undefined ? context : { ...context, source });
}

/** The expansions of the CommonJS files that have been imported, by path. */
const commonJs = new Map<string, string>();

/** Runs in the thread of the hooks for `register`. There tsx reads a CommonJS file itself, and gets the expansion. */
export function initialize(): void {
  const { readFile } = fs.promises;
  const readExpanded = async (...[file, options]: Parameters<typeof readFile>): Promise<string | Buffer> =>
    (options === 'utf8' && commonJs.get(file instanceof URL ? fileURLToPath(file) : String(file))) ||
    readFile(file, options);
  Object.assign(fs.promises, { readFile: readExpanded });
  syncBuiltinESMExports();
}

/** The hook for `register`. It leaves CommonJS to `hookRequire`: code from here would get a lesser `require`. */
export async function load(url: string, context: Loaded, nextLoad: NextLoad<Promise<Loaded>>): Promise<Loaded> {
  const source = expansionOf(url);
  if (source === undefined) return nextLoad(url, context);
  if (context.format === 'commonjs') commonJs.set(fileOf(url), source);
  const loaded = await nextLoad(url, { ...context, source });
  return loaded.format === 'commonjs' && loaded.source === source ? { ...loaded, source: null } : loaded;
}
