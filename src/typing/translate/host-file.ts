import { parse, parseExpression, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';
import type { HostParser } from '../../text/embedded.js';
import type { SourceFile } from '../../text/source-file.js';

export interface HostFile {
  program: t.Program;
  parser: HostParser;
  /** False if the file has a syntax error, so that `program` holds only its imports and call sites. */
  isWhole: boolean;
}

const IMPORT = /\bimport\s[^'"`;]*?\bfrom\s*(['"])[^'"\n]*macro[^'"\n]*\1/g;
const REQUIRE = /\b(?:const|let|var)\s[^'"`;=]*=\s*require\(\s*(['"])[^'"\n]*macro[^'"\n]*\1\s*\)/g;
const CALL_START = /(?<![\w$.])([\w$]+)(?:\.[\w$]+){0,2}(?:<[^`]{1,200}?>)?\s*(`|\(\s*['"])/g;
/** How many closing characters are tried as the end of one call site. */
const MOST_TRIES = 64;

export const isTypeScript = (fileName = ''): boolean => /\.([cm]?ts|tsx)$/.test(fileName);

export function optionsFor(fileName = ''): ParserOptions {
  const plugins: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors'];
  if (isTypeScript(fileName)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(fileName)) plugins.push('jsx');
  return { sourceType: 'module', plugins, errorRecovery: true, attachComment: false };
}

/** Gives `undefined` for code that does not parse. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Parses the user's file. Its own syntax errors are TypeScript's to report. */
export function parseHostFile({ code, name }: SourceFile): HostFile | undefined {
  const options = optionsFor(name);
  const whole = attempt(() => parse(code, options));
  const parsed = whole ?? attempt(() => parse(skeletonOf(code, options), options));
  // In the skeleton each call site is a statement, which in the file it need not be.
  if (!whole) for (const statement of parsed?.program.body ?? []) statement.start = null;
  return parsed && { program: parsed.program, parser: { parse, options }, isWhole: whole !== undefined };
}

/**
 * Blanks out all but the macro imports and the call sites. A file is broken at the very moment that completion is
 * wanted, after `rows[0].`, and Babel cannot parse past that.
 */
function skeletonOf(code: string, options: ParserOptions): string {
  const imports = [...code.matchAll(IMPORT), ...code.matchAll(REQUIRE)];
  const importedNames = new Set(imports.flatMap(([text]) => text.split(/['"]/)[0].match(/[\w$]+/g) ?? []));
  for (const keyword of ['from', 'require']) importedNames.delete(keyword);

  const kept = imports.map(({ index, 0: text }) => ({ index, text }));
  for (const { index, 0: opening, 1: name, 2: opener } of code.matchAll(CALL_START)) {
    if (!importedNames.has(name)) continue;
    for (let end = index + opening.length, tries = 0; tries < MOST_TRIES; tries++) {
      end = code.indexOf(opener === '`' ? '`' : ')', end) + 1;
      if (end === 0) break;
      const text = code.slice(index, end);
      if (!attempt(() => parseExpression(text, options))) continue;
      kept.push({ index, text });
      break;
    }
  }

  let skeleton = '';
  for (const { index, text } of kept.sort((a, b) => a.index - b.index)) {
    if (index >= skeleton.length) skeleton = `${skeleton.padEnd(index)}${text};`;
  }
  return skeleton;
}
