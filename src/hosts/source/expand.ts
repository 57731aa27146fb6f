import * as babel from '@babel/core';
import type { CoverageCaller } from '../../expansion/coverage/tools.js';
import type { Resolver } from '../../expansion/imports.js';
import { macrosPlugin } from '../plugin.js';
import { NO_CONFIGURATION, type Parsed } from './parse.js';

export interface SourceMap {
  version: number;
  file?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Expanded {
  code: string;
  map: SourceMap;
}

export interface ExpandedScript extends Expanded {
  /** Whether the code is on the lines that it had. Under coverage it is not. */
  keepsLines: boolean;
}

export interface ExpandOptions extends Pick<babel.TransformOptions, 'inputSourceMap' | 'retainLines'> {
  filename: string;
  resolve?: Resolver;
  /** Whether a coverage tool will measure the code. */
  measuresCoverage?: boolean;
  /** Plugins that run on the expanded code. */
  plugins?: babel.PluginObj[];
}

/** Expands the macros of a parsed file, and leaves TypeScript, JSX and all else as written. */
export function expandParsed(
  { ast, parserOpts }: Parsed,
  code: string,
  { resolve, plugins = [], measuresCoverage, ...options }: ExpandOptions,
): ExpandedScript {
  const caller: CoverageCaller = { name: 'oql.macro', measuresCoverage };
  const result = babel.transformFromAstSync(ast, code, {
    // Lines stay, because a later tool may drop the source map, as Next.js does when it runs React Compiler.
    retainLines: true,
    ...options,
    ...NO_CONFIGURATION,
    caller,
    parserOpts,
    // A host that is given `assert` may not know `with`.
    generatorOpts: parserOpts.plugins?.includes('deprecatedImportAssert') ? { importAttributesKeyword: 'assert' } : {},
    sourceType: ast.program.sourceType,
    sourceMaps: true,
    sourceFileName: options.filename,
    cloneInputAst: false,
    compact: false,
    plugins: [(api: typeof babel) => macrosPlugin(api, resolve), ...plugins.map((plugin) => () => plugin)],
  })!;
  const { generatorOpts } = (result as { options: babel.TransformOptions }).options;
  // Turbopack finds a module's map by its `file`, and silently does without one that has none.
  return {
    code: result.code!,
    map: { ...result.map!, file: options.filename },
    keepsLines: !!generatorOpts?.retainLines,
  };
}

/** The code with its source map in a comment, for a host that takes only text. */
export function withInlineMap({ code, map }: Expanded): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  // In two parts, lest a tool take this line for the comment itself.
  return `${code}\n//` + `# sourceMappingURL=data:application/json;base64,${encoded}`;
}
