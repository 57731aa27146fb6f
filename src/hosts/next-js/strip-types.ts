import { createRequire } from 'node:module';
import type * as Babel from '@babel/core';

interface LoaderContext {
  resourcePath: string;
  /** `next` is the path of a file in the Next.js package. */
  getOptions(): { next: string };
  callback(error: null, code?: string | null, map?: object | null): void;
}

/**
 * The Turbopack of Next.js 14 takes whatever a loader gives for JavaScript. So this loader strips the types, with the
 * Babel inside Next.js. JSX and decorators stay for Turbopack.
 */
function stripTypes(this: LoaderContext, code: string, map?: Babel.TransformOptions['inputSourceMap']): void {
  const filename = this.resourcePath;
  if (!/\.[cm]?tsx?$/.test(filename)) return this.callback(null, code, map);
  const load = createRequire(this.getOptions().next);
  const result = (load('next/dist/compiled/babel/core') as typeof Babel).transformSync(code, {
    filename,
    babelrc: false,
    configFile: false,
    presets: [
      [load('next/dist/compiled/babel/preset-typescript'), { allowNamespaces: true, allowDeclareFields: true }],
    ],
    parserOpts: { plugins: ['decorators-legacy', ['importAttributes', { deprecatedAssertSyntax: true }]] },
    generatorOpts: { importAttributesKeyword: 'with' },
    retainLines: true,
    compact: false,
    sourceMaps: true,
    inputSourceMap: map ?? undefined,
  })!;
  this.callback(null, result.code, { ...result.map, file: filename });
}

export = stripTypes;
