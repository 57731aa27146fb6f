import type * as Babel from '@babel/core';
import type { ParserOptions } from '@babel/parser';
import type { HostParser } from '../text/embedded.js';

type Parse = HostParser['parse'];

const parsers = new WeakMap<object, Parse>();

/**
 * The `parse` of the @babel/parser that this Babel uses. Nodes from another major version lose their type arguments,
 * and `parseSync` loads a configuration on each call, so the function is borrowed once through `parserOverride`.
 */
function parserOf(babel: typeof Babel): Parse {
  // Each plugin gets its own `babel` object, but they all share `parseSync`.
  if (!parsers.has(babel.parseSync)) {
    const parserOverride = (code: string, options: object, parse: Parse): unknown => {
      parsers.set(babel.parseSync, parse);
      return parse(code, options);
    };
    const options = { configFile: false, babelrc: false, browserslistConfigFile: false } as const;
    babel.parseSync('', { ...options, plugins: [() => ({ parserOverride })] });
  }
  return parsers.get(babel.parseSync)!;
}

/** Parses text as the file itself was parsed. */
export function hostParser(babel: typeof Babel, file: Babel.BabelFile): HostParser {
  const options = { ...(file.opts.parserOpts as ParserOptions), sourceType: file.path.node.sourceType };
  // Flow reads `f<T>(x)` as a call only under the file's pragma, which the text does not have.
  if (file.ast.comments?.some(({ value }) => /@flow\b/.test(value))) {
    options.plugins = options.plugins?.map((plugin) =>
      [plugin].flat()[0] === 'flow' ? ['flow', { all: true }] : plugin,
    );
  }
  return { parse: parserOf(babel), options };
}
