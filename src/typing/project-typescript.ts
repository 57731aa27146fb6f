import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

export interface InstalledTypeScript {
  version: string;
  /** Requires from inside that package. */
  require: NodeJS.Require;
  /** The script that the command `tsc` runs. */
  tsc: string;
}

export const NOT_INSTALLED = 'TypeScript is not installed. Run `npm install --save-dev typescript`.';

/** The TypeScript that the first of these folders has, or else the one beside this package. */
export function findTypeScript(folders: readonly string[]): InstalledTypeScript | undefined {
  for (const folder of [...folders, __dirname]) {
    try {
      const manifest = createRequire(path.resolve(folder, 'index.js')).resolve('typescript/package.json');
      const inside = createRequire(manifest);
      const { version } = inside(manifest) as { version: string };
      return { version, require: inside, tsc: path.join(path.dirname(manifest), 'bin/tsc') };
    } catch {
      // Try the next place.
    }
  }
  return undefined;
}

/** How the tools reach a version of TypeScript: by patching it with Volar, as a native program, or not at all. */
export function accessTo(version: string): 'volar' | 'native' | undefined {
  const [major, minor] = version.split('.').map(Number);
  if (major === 6 || (major === 5 && minor >= 9)) return 'volar';
  return major > 7 || (major === 7 && minor >= 1) ? 'native' : undefined;
}

/** Loads an ES module of TypeScript 7, such as `typescript/sync`. */
export function importFrom<Module>(typescript: InstalledTypeScript, name: string): Promise<Module> {
  return import(pathToFileURL(typescript.require.resolve(name)).href) as Promise<Module>;
}
