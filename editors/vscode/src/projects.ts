import fs from 'node:fs';
import path from 'node:path';
import { accessTo } from '../../../src/typing/project-typescript.js';

/** A folder that `oql-lsp` serves, and the script of that command. */
export interface ServedProject {
  folder: string;
  server: string;
}

interface Manifest {
  version: string;
  bin?: Record<string, string>;
}

export function isInside(folder: string, fileName: string): boolean {
  const relative = path.relative(folder, fileName);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** From the root of the disk down to `folder`. */
const foldersDownTo = (folder: string): string[] =>
  path.dirname(folder) === folder ? [folder] : [...foldersDownTo(path.dirname(folder)), folder];

/** `require` would remember a package across an upgrade. */
function installed(name: string, from: string): { folder: string; manifest: Manifest } | undefined {
  const folder = foldersDownTo(from)
    .map((above) => path.join(above, 'node_modules', name))
    .findLast((candidate) => fs.existsSync(path.join(candidate, 'package.json')));
  if (!folder) return undefined;
  try {
    return { folder, manifest: JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest };
  } catch {
    // An install is under way. The next file that opens asks again.
    return undefined;
  }
}

function serverFor(folder: string): string | undefined {
  const typescript = installed('typescript', folder);
  if (!typescript || accessTo(typescript.manifest.version) !== 'native') return undefined;
  const macros = installed('oql.macro', folder);
  const script = macros?.manifest.bin?.['oql-lsp'];
  return macros && script && path.join(macros.folder, script);
}

/**
 * Gives `undefined` for a file that has no use for `oql-lsp`. Of the folders around it that have both the package and
 * TypeScript 7, this is the outermost in the workspace, so that no two servers share a file.
 */
export function servedProjectOf(fileName: string, workspace: string): ServedProject | undefined {
  if (!serverFor(path.dirname(fileName))) return undefined;
  const folder = foldersDownTo(path.dirname(fileName)).find((above) => isInside(workspace, above) && serverFor(above));
  return folder === undefined ? undefined : { folder, server: serverFor(folder)! };
}
