import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { jitiFor } from './jiti.js';

export const isInstalled = (file: string): boolean => file.split(path.sep).includes('node_modules');

function firstFile(attempts: (() => string)[]): string | undefined {
  for (const attempt of attempts) {
    try {
      const file = attempt();
      // Node.js remembers a file that has since been renamed.
      if (fs.existsSync(file)) return file;
    } catch {
      // Not this way. The caller decides what a missing module means.
    }
  }
  return undefined;
}

/** The file that Node.js or TypeScript would find for `source`. Nothing of the user's is run. */
export function findMacroFile(source: string, importer: string): string | undefined {
  const { resolve } = createRequire(importer);
  return firstFile([
    ...['', '.cjs', '.mjs', '.ts'].map((extension) => () => resolve(source + extension)),
    // Further extensions, `.js` written for `.ts`, exports that are only for `import`, and the `paths` of tsconfig.json.
    () => fs.realpathSync(jitiFor(importer).resolve(source)),
  ]);
}

/** The package.json of the package that holds `file`. One with no name only sets the `type` of a folder. */
export function manifestOf(file: string): { folder: string; fields: Record<string, unknown> } | undefined {
  const folder = path.dirname(file);
  if (folder === file) return undefined;
  try {
    const fields = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as Record<string, unknown>;
    if (fields.name ?? fields.dependencies ?? fields.peerDependencies) return { folder, fields };
  } catch {
    // No package begins in this folder.
  }
  return manifestOf(folder);
}
