import { macroError, type MacroError } from '../text/errors/index.js';
import { didYouMean } from '../text/errors/wording.js';
import { LIMITS } from '../text/limits.js';
import { isWord } from '../text/scan/lexemes.js';
import { INFIX_WORDS, type TokenStream } from '../text/scan/token-stream.js';
import type { Token } from '../text/scan/token.js';
import { spanning, type Span } from '../text/span.js';
import { nearestSpelling } from '../text/suggest.js';
import { CAPTURE, type GrammarState } from './grammar.js';

export interface MatchedWord extends Span {
  value: string;
}

export interface MatchedCapture extends Span {
  /** Never empty. */
  tokens: Token[];
  /** The word or punctuation before it. */
  after: string;
}

export interface MatchedClause extends Span {
  words: MatchedWord[];
  captures: MatchedCapture[];
}

/** What `explain` is given for a hole that stands where a word is due. */
export const HOLE = '${…}';

export interface Language {
  start: GrammarState;
  /** What to suggest for words that people bring from other languages. */
  synonyms?: ReadonlyMap<string, string>;
  /** The mend for an unexpected word in or after `clause`, if the language knows the slip. `rest` begins with it. */
  explain?(found: string, clause: MatchedClause, rest: string): string | undefined;
}

/** Matches clauses, left to right and without backtracking, up to the end of the text or of the brackets. */
export function matchClauses(language: Language, stream: TokenStream): MatchedClause[] {
  return new Matcher(language, stream).clauses();
}

class Matcher {
  constructor(
    private readonly language: Language,
    private readonly stream: TokenStream,
  ) {}

  clauses(): MatchedClause[] {
    const { start } = this.language;
    const { text } = this.stream.source;
    const clauses: MatchedClause[] = [];
    let state: GrammarState | undefined;
    for (let next = this.stream.glance(); next; next = this.stream.glance()) {
      if (!start.allows(next.value)) throw this.unexpected(next, state ?? start, clauses.at(-1));
      if (clauses.length === LIMITS.clauses)
        throw macroError('limit-exceeded', text.locate(next), 'clauses', LIMITS.clauses);
      const clause = { start: next.start, end: next.end, words: [], captures: [] };
      state = this.clause(clause);
      clauses.push(clause);
    }
    return clauses;
  }

  /** Fills in `clause`, and gives the state in which it ended. */
  private clause(clause: MatchedClause): GrammarState {
    for (let state = this.language.start; ;) {
      const next = this.stream.glance();
      const word = next && this.wordAt(next, state);
      if (word) {
        clause.words.push(word);
        clause.end = word.end;
        this.stream.restartAt(word.end);
        state = state.after(word.value);
      } else if (next && state.allows(CAPTURE) && !this.beginsClause(next, state)) {
        state = state.after(CAPTURE);
        this.capture(clause, state);
      } else if (state.mayEnd) return state;
      else throw next ? this.unexpected(next, state, clause) : this.incomplete(state, clause);
    }
  }

  private capture(clause: MatchedClause, state: GrammarState): void {
    const { stream } = this;
    const tokens = [stream.next()!];
    const capture = { ...spanning(tokens[0], tokens[0]), tokens, after: clause.words.at(-1)!.value };
    clause.captures.push(capture);
    for (let next = stream.glance(); next; next = stream.glance()) {
      if (stream.afterOperand) {
        if (this.wordAt(next, state) || this.beginsClause(next, state)) break;
        const isStrayWord = isWord(next.value) && !INFIX_WORDS.has(next.value);
        if (isStrayWord || next.value === ';' || this.isHole(next)) throw this.unexpected(next, state, clause);
      }
      tokens.push(stream.next()!);
    }
    clause.end = capture.end = tokens.at(-1)!.end;
  }

  /** The word or punctuation of the grammar that stands here, if any. `->` is one symbol, but `=` is no part of `==`. */
  private wordAt(next: MatchedWord, state: GrammarState): MatchedWord | undefined {
    const { start } = next;
    if (isWord(next.value)) return state.allows(next.value) ? next : undefined;
    const [value] = state.words
      .filter((word) => word.length >= next.value.length && this.stream.source.code.startsWith(word, start))
      .sort((a, b) => b.length - a.length);
    return value === undefined ? undefined : { value, start, end: start + value.length };
  }

  private beginsClause({ value }: MatchedWord, state: GrammarState): boolean {
    return state.mayEnd && this.language.start.allows(value);
  }

  private isHole({ start }: Span): boolean {
    return this.stream.source.holeEnd(start) !== undefined;
  }

  private expected(state: GrammarState): string[] {
    return [...new Set([...state.words, ...(state.mayEnd ? this.language.start.words : [])])];
  }

  private unexpected(found: MatchedWord, state: GrammarState, clause?: MatchedClause): MacroError {
    const { text } = this.stream.source;
    const at = text.locate(found);
    const { synonyms, explain } = this.language;
    if (this.isHole(found)) return macroError('hole-as-syntax', at, clause && explain?.(HOLE, clause, ''));
    const expected = this.expected(state);
    const explained = clause && explain?.(found.value, clause, text.slice({ start: found.start, end: Infinity }));
    const hint =
      (explained && ` ${explained}`) ||
      (found.value === ';' && ' No semicolon belongs here: remove it.') ||
      this.swallowedKeyword(expected, clause) ||
      didYouMean(synonyms?.get(found.value.toLowerCase()) ?? nearestSpelling(found.value, expected.filter(isWord)));
    return Object.assign(macroError('unexpected-word', at, found.value, expected, hint), { expected });
  }

  private incomplete(state: GrammarState, clause: MatchedClause): MacroError {
    const { text } = this.stream.source;
    const last = [clause.words.at(-1)!, clause.captures.at(-1)?.tokens.at(-1)].find(
      (part) => part?.end === clause.end,
    )!;
    const expected = [...state.words, ...(state.allows(CAPTURE) ? [CAPTURE] : [])];
    const hint = this.swallowedKeyword(state.words, clause);
    const error = macroError('incomplete-clause', text.locate(last), text.slice(last), expected, hint);
    return Object.assign(error, { expected });
  }

  /** Explains `where select x` and `where x > select x`, in which the keyword had to be read as a variable. */
  private swallowedKeyword(expected: string[], clause?: MatchedClause): string {
    const capture = clause?.captures.at(-1);
    const [last, before] = capture?.tokens.toReversed() ?? [];
    if (!last || last.start < clause!.words.at(-1)!.start || before?.value === '.' || !expected.includes(last.value))
      return '';
    return ` An expression is missing or unfinished before \`${last.value}\`, which was therefore read as a variable.`;
  }
}
