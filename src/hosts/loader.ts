import path from 'node:path';
import type { MacroPackage } from '../expansion/macro.js';
import { findMacroFile } from '../expansion/resolve.js';
import { isMacroError } from '../text/errors/index.js';
import { expandSource, type ExpandOptions } from './expand-source.js';
import { macroMentionsIn } from './macro-mentions.js';
import { packages } from './packages.js';
import { loadCurrentMacro } from './reload.js';

/** The part of the loader interface that webpack and Turbopack share, and this loader uses. */
interface LoaderContext {
  resourcePath: string;
  sourceMap?: boolean;
  async(): (error: Error | null, code?: string, map?: SourceMap) => void;
  addDependency(file: string): void;
  getResolve(options: object): (folder: string, request: string) => Promise<string | false | undefined>;
}

type SourceMap = object | string | null | undefined;

/** Node.js is asked first, because the macro runs there. The bundler knows aliases such as `@/lib/choose.macro`. */
async function findFile(context: LoaderContext, source: string): Promise<string | undefined> {
  const { resourcePath } = context;
  const askBundler = (): Promise<string | false | undefined> =>
    context
      .getResolve({})(path.dirname(resourcePath), source)
      // The text may be a mere string. If it is an import, the bundler reports it.
      .catch(() => undefined);
  return findMacroFile(source, resourcePath) ?? ((await askBundler()) || undefined);
}

async function expand(context: LoaderContext, code: string, map: SourceMap): Promise<[string, SourceMap]> {
  const macros = new Map<string, MacroPackage>();
  for (const source of macroMentionsIn(code)) {
    const file = packages.has(source) ? undefined : await findFile(context, source);
    const found = file ? loadCurrentMacro(file, (part) => context.addDependency(part)) : packages.get(source);
    if (found) macros.set(source, found);
  }
  if (macros.size === 0) return [code, map];

  const result = expandSource(code, {
    filename: context.resourcePath,
    resolve: (source) => macros.get(source),
    // A later loader may drop the source map, as the one that runs React Compiler in Next.js does.
    retainLines: true,
    sourceMaps: context.sourceMap !== false,
    inputSourceMap: ((typeof map === 'string' ? JSON.parse(map) : map) ?? undefined) as ExpandOptions['inputSourceMap'],
  });
  // Turbopack finds a module's map by its `file`, and silently does without one that has none.
  return [result.code!, result.map ? { ...result.map, file: context.resourcePath } : undefined];
}

/** `oql.macro/loader`: expands macros ahead of SWC, Babel or TypeScript. A file without one passes through untouched. */
function loader(this: LoaderContext, code: string, map?: SourceMap): void {
  const done = this.async();
  expand(this, code, map).then(
    (result) => done(null, ...result),
    // The code frame says it all; webpack would add the compiler's own stack.
    (error: Error) => done(isMacroError(error) ? Object.assign(error, { stack: '', hideStack: true }) : error),
  );
}

export = loader;
