import { macroError, type MacroError } from '../errors/index.js';
import { LIMITS } from '../limits.js';
import type { MacroText } from '../macro-text.js';
import type { Span } from '../span.js';
import type { Dialect, Token } from './token.js';

const HOLE = '\uFFFC';
const SPACE = /\s+/y;
const LINE_COMMENT = /\/\/.*/y;

/** One text being scanned, with what its token streams share. */
export class ScanSource {
  /** The text with each hole blotted out, so that the code in a hole is never taken for the text's own. */
  readonly code: string;
  /** Brackets already read, by offset, so that looking ahead costs no second scan. */
  readonly groups = new Map<number, Token>();
  /** Lets a language read the inside of parentheses itself. Gives the offset where it stopped. */
  readEmbedded?: (start: number) => number | undefined;
  private readonly holeEnds: Map<number, number>;
  private depth = 0;

  constructor(
    readonly text: MacroText,
    readonly dialect: Dialect,
  ) {
    this.holeEnds = new Map(text.holes.map(({ start, end }) => [start, end]));
    let code = '';
    for (const { start, end } of text.holes) code += text.value.slice(code.length, start) + HOLE.repeat(end - start);
    this.code = code + text.value.slice(code.length);
  }

  /** What a sticky pattern matches at `start`, or `''`. */
  match(pattern: RegExp, start: number): string {
    pattern.lastIndex = start;
    return pattern.exec(this.code)?.[0] ?? '';
  }

  holeEnd(start: number): number | undefined {
    return this.holeEnds.get(start);
  }

  refuseHoles({ start, end }: Span, what: string): void {
    for (let index = start; this.holeEnds.size > 0 && index < end; index++) {
      const holeEnd = this.holeEnd(index);
      if (holeEnd) throw macroError('hole-in-literal', this.text.locate({ start: index, end: holeEnd }), what);
    }
  }

  unterminated(start: number, what: string, closer: string): MacroError {
    return macroError('unterminated', this.text.locate({ start, end: start + 1 }), what, closer);
  }

  /** The offset of the next token, past spaces and comments. */
  skipBlank(from: number): number {
    for (let start = from; ;) {
      start += this.match(SPACE, start).length;
      let end = start + this.match(LINE_COMMENT, start).length;
      if (this.code.startsWith('/*', start)) {
        end = this.code.indexOf('*/', start + 2) + 2;
        if (end === 1) throw this.unterminated(start, 'comment', '`*/`');
      }
      if (end === start) return start;
      this.refuseHoles({ start, end }, 'a comment');
      this.text.comments.set(start, { start, end });
      start = end;
    }
  }

  /** Reads something that nests, within the limit. */
  nested<T>(start: number, read: () => T): T {
    if (this.depth >= LIMITS.brackets) {
      const at = this.text.locate({ start, end: start + 1 });
      throw macroError('limit-exceeded', at, 'levels of brackets', LIMITS.brackets);
    }
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }
}
