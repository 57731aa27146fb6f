import { isMacroError, showInFile, withNote } from '../text/errors/index.js';
import { MacroText } from '../text/macro-text.js';
import { ScanSource } from '../text/scan/source.js';
import { TokenStream } from '../text/scan/token-stream.js';
import type { Dialect } from '../text/scan/token.js';
import { SourceFile } from '../text/source-file.js';
import { GrammarState } from './grammar.js';
import { matchClauses, type MatchedClause } from './match.js';

/** The text that a `#` of the grammar matched, and its offsets in the whole text. */
export interface Capture {
  text: string;
  start: number;
  end: number;
}

export interface Clause {
  /** The first of `words`. */
  keyword: string;
  /** The words and punctuation of the grammar that matched, in written order. */
  words: string[];
  captures: Capture[];
}

export interface BranchingParser {
  /** Throws an error with `start`, `end` and `expected` if the text does not match. */
  parse(text: string): Clause[];
  /** Shows how the text is read: `from {x} in {xs}, select {x * 2},`. */
  stringify(text: string): string;
}

/** The grammars behind the parsers, which `defineMacro` runs on the text of a call site. */
export const grammars = new WeakMap<BranchingParser, GrammarState>();

export function matchText(start: GrammarState, text: MacroText, dialect: Dialect): MatchedClause[] {
  const stream = new TokenStream(new ScanSource(text, dialect));
  const clauses = matchClauses({ start }, stream);
  stream.expectEnd();
  return clauses;
}

export function toClause({ words, captures }: MatchedClause, text: MacroText): Clause {
  return {
    keyword: words[0].value,
    words: words.map(({ value }) => value),
    captures: captures.map(({ start, end }) => ({ text: text.slice({ start, end }), start, end })),
  };
}

function describe({ words, captures }: MatchedClause, text: MacroText): string {
  const parts = [...words, ...captures].sort((a, b) => a.start - b.start);
  return `${parts.map((part) => ('value' in part ? part.value : `{${text.slice(part)}}`)).join(' ')},`;
}

/** Makes a parser for a keyword language. Throws a located error if the grammar is bad. */
export function branchingParser(grammar: string): BranchingParser {
  const start = readGrammar(expectString(grammar, 'branchingParser takes the grammar'));
  const read = <T>(source: string, convert: (clause: MatchedClause, text: MacroText) => T): T[] => {
    const text = new MacroText(expectString(source, 'A parser takes the text'));
    try {
      // With no host file to choose the dialect, both type arguments and JSX are opaque.
      return matchText(start, text, { typescript: true, jsx: true }).map((clause) => convert(clause, text));
    } catch (error) {
      if (!isMacroError(error)) throw error;
      error.expected ??= [];
      throw showInFile(error, new SourceFile(source, 'text'));
    }
  };
  const parser: BranchingParser = {
    parse: (text) => read(text, toClause),
    stringify: (text) => read(text, describe).join(' '),
  };
  grammars.set(parser, start);
  return parser;
}

/** An error says where the grammar is written, because a build would name only the file that imports the macro. */
function readGrammar(grammar: string): GrammarState {
  try {
    return GrammarState.start(grammar);
  } catch (error) {
    const trace: { stack?: unknown } = {};
    Error.captureStackTrace?.(trace, branchingParser);
    const caller = /^\s*at (?:[^(\n]* \()?(.+:\d+):\d+\)?$/m.exec(String(trace.stack))?.[1];
    throw isMacroError(error) && caller ? withNote(error, `The grammar is in ${caller}.`) : error;
  }
}

function expectString(value: unknown, what: string): string {
  if (typeof value !== 'string') throw new TypeError(`${what} as a string, not ${typeof value}.`);
  return value;
}
