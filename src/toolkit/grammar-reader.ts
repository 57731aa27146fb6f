import { macroError, showInFile, type MacroError } from '../text/errors/index.js';
import { isWord, PUNCTUATION, WORD } from '../text/scan/lexemes.js';
import { SourceFile } from '../text/source-file.js';
import type { Span } from '../text/span.js';

export const CAPTURE = '#';

/** A word, a piece of punctuation or a capture, and what may come after it. */
export interface GrammarNode extends Span {
  symbol: string;
  next: Set<GrammarNode>;
  mayEnd: boolean;
}

interface GrammarToken extends Span {
  value: string;
}

/** A part of a branch: the nodes it may begin and end with, and whether it may be left out. */
interface Fragment {
  first: GrammarNode[];
  last: GrammarNode[];
  optional: boolean;
}

// A `|` between alternatives needs no spaces, as in `[<|=|>]`, so `|>` and `||` need them.
const SYMBOL = String.raw`##?|\.\.\.|${WORD.source}|<-|->|\.\.|:=|/[/*]|(?<=\s)\|[|>=]+(?!\S)|\|`;
const TOKEN = new RegExp(String.raw`\n|${SYMBOL}|(?!\s)(?:${PUNCTUATION.source})`, 'gu');
const JAVASCRIPT = /^(?:[()'"`\\\d]|\/[/*])/;
const STRUCTURE = new Set(['[', ']', '{', '}', '|', '...', '\n']);
const MOST_NESTED = 200;

/** Reads either notation into a graph of nodes. */
export class GrammarReader {
  private tokens: GrammarToken[];
  private index = 0;

  constructor(private readonly source: string) {
    this.tokens = Array.from(source.matchAll(TOKEN), ({ 0: value, index: start }) => ({
      value,
      start,
      end: start + value.length,
    }));
  }

  /** The nodes that begin a clause. */
  read(): GrammarNode[] {
    const visible = this.tokens.filter(({ value }) => value !== '\n');
    if (visible.length === 0) throw this.error({ start: 0, end: 0 }, 'it has no branch. Write one such as `select #`.');
    const usesBraces = visible[0].value === '{';
    if (usesBraces) this.tokens = visible;

    const roots: GrammarNode[] = [];
    while (this.index < this.tokens.length) {
      if (this.accept('\n')) continue;
      const first = this.tokens[this.index + (usesBraces ? 1 : 0)] ?? this.tokens[this.index];
      if (first.value[0] === CAPTURE) throw this.error(first, 'a branch begins with a capture. Put a word before it.');
      const nodes = usesBraces ? this.braces(0) : this.line();
      if (!isWord(first.value))
        throw this.error(first, `a branch begins with \`${first.value}\`. Begin it with a word.`);
      roots.push(...nodes);
    }
    return roots;
  }

  /** line: sequence, to the end of the line */
  private line(): GrammarNode[] {
    const { first, last } = this.sequence(0);
    const stray = this.tokens[this.index];
    if (stray && stray.value !== '\n') throw this.stray(stray);
    for (const node of last) node.mayEnd = true;
    return first;
  }

  /** sequence: (symbol | option)* */
  private sequence(depth: number): Fragment {
    const whole: Fragment = { first: [], last: [], optional: true };
    for (let token; (token = this.tokens[this.index]) && (token.value === '[' || !STRUCTURE.has(token.value));) {
      const node = token.value === '[' ? undefined : this.symbol();
      const part = node ? { first: [node], last: [node], optional: false } : this.option(depth + 1);
      this.link(whole.last, part.first);
      if (whole.optional) whole.first.push(...part.first);
      whole.last = part.optional ? [...whole.last, ...part.last] : part.last;
      whole.optional &&= part.optional;
    }
    return whole;
  }

  /** option: `[` sequence (`|` sequence)* `]` `...`? */
  private option(depth: number): Fragment {
    const opener = this.open(depth);
    const option: Fragment = { first: [], last: [], optional: true };
    do {
      const { first, last } = this.sequence(depth);
      const after = this.tokens[this.index];
      if (!after || after.value === '\n') throw this.error(opener, 'this `[` is never closed. Add `]` on its line.');
      if (after.value !== ']' && after.value !== '|') throw this.stray(after);
      if (first.length === 0) throw this.error(after, 'an option is empty here. Give it a word, or remove it.');
      option.first.push(...first);
      option.last.push(...last);
    } while (this.accept('|'));
    this.accept(']');
    if (this.accept('...')) this.link(option.last, option.first);
    return option;
  }

  /** braces: `{` (symbol braces*)? `}` */
  private braces(depth: number): GrammarNode[] {
    if (this.tokens[this.index].value !== '{') throw this.stray(this.tokens[this.index]);
    const opener = this.open(depth);
    let node: GrammarNode | undefined;
    while (!this.accept('}')) {
      if (this.index === this.tokens.length) throw this.error(opener, 'this `{` is never closed. Add `}`.');
      if (node) {
        const branches = this.braces(depth + 1);
        node.mayEnd ||= branches.length === 0;
        this.link([node], branches);
      } else node = this.symbol();
    }
    if (node) node.mayEnd ||= node.next.size === 0;
    return node ? [node] : [];
  }

  private symbol(): GrammarNode {
    const token = this.tokens[this.index++];
    const { value, start, end } = token;
    if (STRUCTURE.has(value)) throw this.stray(token);
    if (JAVASCRIPT.test(value)) {
      throw this.error(token, `\`${value}\` belongs to the JavaScript in a capture. Use a word, or remove it.`);
    }
    return { symbol: value[0] === CAPTURE ? CAPTURE : value, start, end, next: new Set(), mayEnd: false };
  }

  private link(from: GrammarNode[], to: GrammarNode[]): void {
    for (const before of from) {
      for (const after of to) {
        if (before.symbol === CAPTURE && after.symbol === CAPTURE) {
          throw this.error(after, 'two captures can stand in a row. Put a word or punctuation between them.');
        }
        before.next.add(after);
      }
    }
  }

  private open(depth: number): GrammarToken {
    const opener = this.tokens[this.index++];
    if (depth > MOST_NESTED) throw this.error(opener, `it has more than ${MOST_NESTED} levels of brackets.`);
    return opener;
  }

  private accept(value: string): boolean {
    const found = this.tokens[this.index]?.value === value;
    if (found) this.index++;
    return found;
  }

  private stray(token: GrammarToken): MacroError {
    const causes: Record<string, string> = {
      ']': 'this `]` closes nothing. Remove it.',
      '}': 'this `}` closes nothing. Remove it.',
      '|': '`|` stands only between the alternatives of an option, as in `[asc | desc]`.',
      '...': '`...` stands only after an option, as in `[, #]...`.',
      '{': 'this `{` is out of place. A grammar is either all lines, or all `{ word { … } }`.',
    };
    const fallback = `\`${token.value}\` is out of place. Each \`{ … }\` holds one word or capture, then its branches in braces.`;
    return this.error(token, Object.hasOwn(causes, token.value) ? causes[token.value] : fallback);
  }

  private error(at: Span, cause: string): MacroError {
    return showInFile(macroError('invalid-grammar', at, cause), new SourceFile(this.source, 'grammar'));
  }
}
