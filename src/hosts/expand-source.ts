import * as babel from '@babel/core';
import type { ParserPlugin } from '@babel/parser';
import type { Resolver } from '../expansion/imports.js';
import { macrosPlugin } from './plugin.js';

export interface ExpandOptions extends Pick<babel.TransformOptions, 'sourceMaps' | 'inputSourceMap' | 'retainLines'> {
  filename: string;
  resolve?: Resolver;
}

function dialectOf(filename: string): ParserPlugin[] {
  // `<T>x` is a type assertion in a `.ts` file, so only there is JSX off.
  if (/\.[cm]?ts$/.test(filename)) return ['typescript'];
  return filename.endsWith('.tsx') ? ['typescript', 'jsx'] : ['jsx'];
}

/** Expands the macros of one file and leaves TypeScript, JSX and all else as written. Reads no Babel configuration. */
export function expandSource(code: string, { resolve, ...options }: ExpandOptions): babel.BabelFileResult {
  const transform = (decorators: ParserPlugin): babel.BabelFileResult =>
    babel.transformSync(code, {
      ...options,
      sourceFileName: options.filename,
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      compact: false,
      sourceType: /\.m[jt]s$/.test(options.filename) ? 'module' : 'unambiguous',
      parserOpts: {
        plugins: [...dialectOf(options.filename), decorators, 'decoratorAutoAccessors'],
        allowReturnOutsideFunction: true,
      },
      plugins: [(api: typeof babel) => macrosPlugin(api, resolve)],
    })!;
  try {
    return transform('decorators');
  } catch (error) {
    // Only the older syntax has decorators on parameters, and only the newer has them after `export`.
    const { code: kind } = error as { code?: string };
    if (kind !== 'BABEL_PARSE_ERROR' || !code.includes('@')) throw error;
    return transform('decorators-legacy');
  }
}
