import * as babel from '@babel/core';
import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';

export interface Parsed {
  ast: t.File;
  /** The options that the code parsed under, and so those for its macro text. */
  parserOpts: ParserOptions;
}

type ParseError = Error & { code?: string; pos?: number; reasonCode?: string; missingPlugin?: string | string[] };

export const NO_CONFIGURATION = { babelrc: false, configFile: false, browserslistConfigFile: false } as const;

/** These mean nothing until an option picks one of several proposals. */
const NEEDS_OPTIONS = ['pipelineOperator', 'optionalChainingAssign', 'discardBinding', 'recordAndTuple'];
const DIALECT_PLUGINS = ['flow', 'typescript', 'jsx', 'decorators', 'decorators-legacy'];

/** The sets of plugins that the code may need, the likeliest first. `language` is a file's extension. */
function dialectsOf(code: string, language: string): ParserPlugin[][] {
  const flow: ParserPlugin[] = ['jsx', 'flow'];
  let types: ParserPlugin[][] = /@flow\b/.test(code) ? [flow] : [['jsx'], flow];
  // `<T>x` is a type assertion in a `.ts` file, so only there is JSX off.
  if (/^[cm]?tsx?$/.test(language)) types = [language.endsWith('x') ? ['typescript', 'jsx'] : ['typescript']];
  // Only the older syntax has decorators on parameters, and only the newer has them after `export`.
  const decorators: ParserPlugin[] = code.includes('@') ? ['decorators', 'decorators-legacy'] : ['decorators'];
  return types.flatMap((plugins) => decorators.map((kind) => [...plugins, kind, 'decoratorAutoAccessors' as const]));
}

/** The plugin for the syntax at which the parser stopped. Whether that syntax is allowed is for the host to say. */
function pluginFor({ reasonCode, missingPlugin = [] }: ParseError): string | undefined {
  if (reasonCode === 'ImportAttributesUseAssert') return 'deprecatedImportAssert';
  return [missingPlugin].flat().find((name) => ![...NEEDS_OPTIONS, ...DIALECT_PLUGINS].includes(name));
}

function parseWith(code: string, options: babel.TransformOptions, plugins: ParserPlugin[]): Parsed | ParseError {
  const parserOpts = { plugins, allowReturnOutsideFunction: true, allowUndeclaredExports: true };
  try {
    return { ast: babel.parseSync(code, { ...options, parserOpts })!, parserOpts };
  } catch (thrown) {
    const error = thrown as ParseError;
    if (error.code !== 'BABEL_PARSE_ERROR') throw error;
    const missing = pluginFor(error) as ParserPlugin | undefined;
    return missing && !plugins.includes(missing) ? parseWith(code, options, [...plugins, missing]) : error;
  }
}

/** Parses a script with no configuration to say which syntax it uses. */
export function parseSource(code: string, filename: string, language: string): Parsed {
  const sourceType = /^m[jt]s$/.test(language) ? 'module' : 'unambiguous';
  let furthest: ParseError | undefined;
  for (const plugins of dialectsOf(code, language)) {
    const outcome = parseWith(code, { ...NO_CONFIGURATION, filename, sourceType }, plugins);
    if ('ast' in outcome) return outcome;
    if (!furthest || (outcome.pos ?? 0) > (furthest.pos ?? 0)) furthest = outcome;
  }
  throw furthest;
}
