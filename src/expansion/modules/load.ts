import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isInstalled } from './find.js';
import { jitiFor } from './jiti.js';

interface Loaded {
  exported: unknown;
  /** The module and what it imports, as far as the user may edit them. */
  files: string[];
  version: string;
}

const OWN_FOLDERS = ['../..', '../../../macro'].map((folder) => path.join(__dirname, folder, path.sep));
const MODULE_SYNTAX = /^\s*(?:import[\s{*'"]|export[\s{*])/m;
const loaded = new Map<string, Loaded>();

const isUsersFile = (file: string): boolean => !isInstalled(file) && !OWN_FOLDERS.some((own) => file.startsWith(own));

const versionOf = (files: string[]): string =>
  files.map((file) => fs.statSync(file, { throwIfNoEntry: false })?.ctimeMs).join();

function filesOf(entry: string, cache: NodeJS.Require['cache']): string[] {
  const files = new Set([entry].filter(isUsersFile));
  for (const file of files) {
    for (const { filename } of cache[file]?.children ?? []) if (isUsersFile(filename)) files.add(filename);
  }
  return [...files];
}

/** CommonJS goes to Node.js, which is quick. Node.js 20 cannot run TypeScript, and none can run an ES module again. */
function execute(file: string): unknown {
  const isCommonJs = /\.c?js$/.test(file) && !MODULE_SYNTAX.test(fs.readFileSync(file, 'utf8'));
  if (!isCommonJs) return jitiFor(file)(file);
  try {
    return createRequire(file)(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_REQUIRE_ESM') throw error;
    return jitiFor(file).evalModule(fs.readFileSync(file, 'utf8'), { filename: file, forceTranspile: true });
  }
}

/** Goes over every macro, because two may share an edited file. */
function forgetEdited(cache: NodeJS.Require['cache']): void {
  for (const [entry, { files, version }] of loaded) {
    if (version === versionOf(files)) continue;
    for (const file of files) delete cache[file];
    loaded.delete(entry);
  }
}

/** Runs a module, afresh if it was edited: a development server outlives edits. `watch` gets each of its files. */
export function loadModule(entry: string, watch: (file: string) => void): unknown {
  const { cache } = createRequire(entry);
  const watched = new Set(loaded.get(entry)?.files ?? [entry].filter(isUsersFile));
  forgetEdited(cache);
  try {
    const current = loaded.get(entry) ?? loadAfresh(entry, cache, watched);
    loaded.set(entry, current);
    for (const file of current.files) watched.add(file);
    return current.exported;
  } finally {
    // Also after a failure, so that mending the macro starts a new build.
    for (const file of watched) watch(file);
  }
}

function loadAfresh(entry: string, cache: NodeJS.Require['cache'], watched: Set<string>): Loaded {
  const before = new Set(Object.keys(cache));
  try {
    const exported = execute(entry);
    const files = filesOf(entry, cache);
    return { exported, files, version: versionOf(files) };
  } catch (error) {
    // The fault may lie in a file that did load, or in one that only the error names.
    const added = Object.keys(cache).filter((file) => !before.has(file) && isUsersFile(file));
    for (const file of added) delete cache[file];
    for (const file of [...added, ...firstFileIn(error)]) watched.add(file);
    throw error;
  }
}

function firstFileIn(error: unknown): string[] {
  const places = String((error as Error | undefined)?.stack).matchAll(/((?:[A-Z]:\\|\/)[^\n():]+):\d+/g);
  return Array.from(places, ([, file]) => file)
    .filter((file) => isUsersFile(file) && fs.existsSync(file))
    .slice(0, 1);
}
