import path from 'node:path';
import { isMacroError } from '../text/errors/index.js';
import { expandInBundler, type ModuleOptions } from './expand-module.js';
import { asksForAsset } from './files.js';
import { keepTsLoaderOnUsersText, type LoaderChain } from './ts-loader.js';

/** The part of the loader interface that webpack and Turbopack share, and this loader uses. */
interface LoaderContext extends LoaderChain {
  resourcePath: string;
  resourceQuery?: string;
  _module?: { type?: string };
  sourceMap?: boolean;
  async(): (error: Error | null, code?: string, map?: SourceMap) => void;
  addDependency(file: string): void;
  getResolve(options: object): (folder: string, request: string) => Promise<string | false | undefined>;
}

type SourceMap = object | string | null | undefined;

async function expand(context: LoaderContext, code: string, map: SourceMap): Promise<[string, SourceMap]> {
  if (asksForAsset(context.resourceQuery ?? '') || context._module?.type === 'asset/source') return [code, map];
  const filename = context.resourcePath;
  const inputSourceMap = ((typeof map === 'string' ? JSON.parse(map) : map) ??
    undefined) as ModuleOptions['inputSourceMap'];
  const expanded = await expandInBundler(
    code,
    { filename, inputSourceMap, watch: (file) => context.addDependency(file) },
    async (source) => context.getResolve({})(path.dirname(filename), source),
  );
  if (!expanded) return [code, map];
  keepTsLoaderOnUsersText(context, code);
  return [expanded.code, context.sourceMap === false ? undefined : expanded.map];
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
