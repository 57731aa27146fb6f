import fs from 'node:fs';
import path from 'node:path';
import { isMacroError, type MacroError } from '../text/errors/index.js';
import { expandInBundler, expandModule } from './expand-module.js';
import { asksForAsset, SCRIPT_FILE } from './files.js';
import { packages } from './packages.js';
import { withInlineMap } from './source/expand.js';

interface File {
  path: string;
  suffix?: string;
  with?: Record<string, string>;
  /** Bun's bundler gives it. */
  loader?: string;
}

interface Metafile {
  inputs: Record<string, { imports: { path: string; original?: string }[] }>;
}

interface Stdin {
  contents: string | Uint8Array;
  loader?: string;
  resolveDir?: string;
  sourcefile?: string;
}

/** The part of the plugin interface that this plugin uses. */
interface Build {
  initialOptions: { loader?: Record<string, string>; metafile?: boolean; stdin?: Stdin };
  onEnd(check: (result: { metafile?: Metafile }) => object): void;
  resolve(source: string, options: { kind: 'import-statement'; resolveDir: string }): Promise<{ path: string }>;
  onLoad(options: { filter: RegExp; namespace: string }, load: (file: File) => object | undefined): void;
}

interface EsbuildPlugin {
  name: string;
  /** esbuild and Bun each have a type of their own for `build`, and neither is a dependency. */
  setup(build: object): void;
}

declare const Bun: { resolveSync(source: string, folder: string): string };

const SCRIPTS = { filter: SCRIPT_FILE, namespace: 'file' };

const isCode = ({ suffix = '', with: attributes }: File, loader = 'js'): boolean =>
  !asksForAsset(suffix) && !attributes?.type && /^[jt]sx?$/.test(loader);

/** esbuild draws its own code frame, and counts columns in bytes. */
function messageOf({ reason, code, file, line = 1, column = 1, start, end }: MacroError, source: string): object {
  const lineText = source.replace(/^\uFEFF/, '').split(/\r?\n/)[line - 1] ?? '';
  const before = Buffer.byteLength(lineText.slice(0, column - 1));
  const length = Buffer.byteLength(lineText.slice(column - 1, column - 1 + end - start));
  return { text: `${reason} [${code}]`, location: { file, line, column: before, length, lineText } };
}

/** Only one plugin loads a file, so one that is listed earlier can leave a macro in the bundle. */
function missedFiles({ inputs }: Metafile): object[] {
  return Object.entries(inputs)
    .filter(([, { imports }]) => imports.some((imported) => packages.has(imported.original ?? imported.path)))
    .map(([file]) => ({
      text: `The macros of ${file} were not expanded. Another plugin loaded it, or it is no script. List oql() first.`,
    }));
}

/** No `onLoad` sees the entry that is given as text. */
function expandStdin(stdin: Stdin): Stdin {
  const { contents, loader: language = 'js', resolveDir = '', sourcefile = '<stdin>' } = stdin;
  const filename = path.resolve(resolveDir, sourcefile);
  const expanded =
    isCode({ path: filename }, language) && expandModule(Buffer.from(contents).toString(), { filename, language });
  return expanded ? { ...stdin, contents: withInlineMap(expanded) } : stdin;
}

function setUpEsbuild(build: Build): void {
  build.initialOptions.stdin &&= expandStdin(build.initialOptions.stdin);
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile }) => ({ errors: metafile ? missedFiles(metafile) : [] }));
  build.onLoad(SCRIPTS, async (file) => {
    const filename = file.path;
    const language = build.initialOptions.loader?.[path.extname(filename)];
    if (!isCode(file, language)) return undefined;
    const code = await fs.promises.readFile(filename, 'utf8');
    const watchFiles: string[] = [];
    const askBundler = async (source: string): Promise<string> =>
      (await build.resolve(source, { kind: 'import-statement', resolveDir: path.dirname(filename) })).path;
    try {
      const watch = (part: string): void => void watchFiles.push(part);
      const expanded = await expandInBundler(code, { filename, language, watch }, askBundler);
      return expanded && { contents: withInlineMap(expanded), loader: 'default', watchFiles };
    } catch (error) {
      const isLocated = isMacroError(error) && error.file === filename;
      return { errors: [isLocated ? messageOf(error, code) : { text: (error as Error).message }], watchFiles };
    }
  });
}

/** Nothing here awaits, because Bun cannot `require` a file whose plugin does. */
function setUpBun(build: Build): void {
  build.onLoad(SCRIPTS, (file) => {
    const filename = file.path;
    if (!isCode(file, file.loader)) return undefined;
    const locate = (source: string): string | undefined => {
      try {
        return Bun.resolveSync(source, path.dirname(filename));
      } catch {
        return undefined;
      }
    };
    const expanded = expandModule(fs.readFileSync(filename, 'utf8'), { filename, locate });
    return expanded && { contents: withInlineMap(expanded), loader: file.loader };
  });
}

/** `oql.macro/esbuild`: the plugin for esbuild, tsup, and Bun's bundler and runtime. */
function oql(): EsbuildPlugin {
  // Only Bun lets a plugin define a `module`.
  return { name: 'oql.macro', setup: (build) => ('module' in build ? setUpBun : setUpEsbuild)(build as Build) };
}

export = oql;
