import fs from 'node:fs';
import path from 'node:path';
import { loadMacro } from '../expansion/resolve.js';
import type { MacroPackage } from '../expansion/macro.js';

interface Loaded {
  macroPackage: MacroPackage | undefined;
  files: string[];
  version: string;
}

const OWN_FOLDER = path.join(__dirname, '..', path.sep);
const loaded = new Map<string, Loaded>();

const isUsersFile = (file: string): boolean =>
  !file.startsWith(OWN_FOLDER) && !file.split(path.sep).includes('node_modules');

const versionOf = (files: string[]): string =>
  files.map((file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs).join();

/** `entry` and what it requires, as far as the user may edit them. */
function filesOf(entry: string): string[] {
  const files = new Set([entry].filter(isUsersFile));
  for (const file of files) {
    for (const { filename } of require.cache[file]?.children ?? []) if (isUsersFile(filename)) files.add(filename);
  }
  return [...files];
}

/** Loads a macro module, afresh if it was edited: a development server outlives edits. `watch` gets each of its files. */
export function loadCurrentMacro(entry: string, watch: (file: string) => void): MacroPackage | undefined {
  let current = loaded.get(entry);
  // Watched before loading, so that mending a broken macro starts a new build.
  (current?.files ?? filesOf(entry)).forEach(watch);
  if (!current || current.version !== versionOf(current.files)) {
    for (const file of current?.files ?? []) delete require.cache[file];
    const macroPackage = loadMacro(entry);
    if (macroPackage && macroPackage === current?.macroPackage) {
      throw new Error(`${entry} has changed, and Node.js cannot reload an ES module. Restart the build.`);
    }
    const files = filesOf(entry);
    files.forEach(watch);
    current = { macroPackage, files, version: versionOf(files) };
    loaded.set(entry, current);
  }
  return current.macroPackage;
}
