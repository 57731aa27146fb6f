import type * as t from '@babel/types';
import type { MacroText } from './macro-text.js';
import type { SourceFile } from './source-file.js';
import { contains, type Span } from './span.js';

/** What may stand between a comment and the expression that it describes: `select`, `let total =`, `|> await`. */
const CLAUSE_OPENING = /^(?:\|>|=>)?[\p{ID_Continue}$\s]*(?:=\s*)?[(\s]*$/u;

/** Makes the comments of one text into Babel's, and finds those that stand outside an expression but belong to it. */
export class TextComments {
  /** One object for each comment around expressions, which Babel then prints once, however many of them hold it. */
  private readonly shared = new Map<number, t.Comment>();
  /** The expressions seen so far, each with the comments directly before it. */
  private readonly expressions: Span[] = [];

  constructor(
    private readonly text: MacroText,
    private readonly file: SourceFile,
  ) {}

  /** Always a block comment, since the line break after any other would push the code below it off its lines. */
  at(span: Span): t.CommentBlock {
    const written = this.text.slice(span);
    const value = written.startsWith('//') ? `${written.slice(2).replaceAll('*/', '* /')} ` : written.slice(2, -2);
    const { start, end } = this.text.locate(span);
    const loc = { start: this.file.position(start), end: this.file.position(end) } as t.SourceLocation;
    return { type: 'CommentBlock', value, start, end, loc };
  }

  /** Gives `node`, which was parsed from `span`, the comments before it or its keyword, and those that end its line. */
  surround(node: t.Node, span: Span): void {
    if (this.text.comments.size === 0) return;
    const all = [...this.text.comments.values()].sort((a, b) => a.start - b.start);
    const before = all.filter(({ end }) => end <= span.start).reverse();
    const leading = this.leading(before, span).map((comment) => this.share(comment));
    const trailing = all
      .filter((comment) => this.endsLineAfter(span.end, comment))
      .map((comment) => this.share(comment));
    if (leading.length > 0) node.leadingComments = [...leading, ...(node.leadingComments ?? [])];
    if (trailing.length > 0) node.trailingComments = [...(node.trailingComments ?? []), ...trailing];
  }

  private leading(nearestFirst: readonly Span[], { start, end }: Span): Span[] {
    const found: Span[] = [];
    const own = { start, end };
    let opening = '';
    for (const comment of nearestFirst) {
      opening = (this.text.value.slice(comment.end, found[0]?.start ?? start) + opening).trimStart();
      if (opening === '') own.start = comment.start;
      else if (!this.describesClause(comment, opening)) break;
      found.unshift(comment);
    }
    this.expressions.push(own);
    return found;
  }

  private describesClause(comment: Span, opening: string): boolean {
    if (!CLAUSE_OPENING.test(opening) || opening.trimEnd().includes('\n')) return false;
    const endsEarlierLine = this.endsLine(comment) && !this.beginsLine(comment);
    return !endsEarlierLine && !this.expressions.some((expression) => contains(expression, comment));
  }

  private endsLineAfter(end: number, comment: Span): boolean {
    return comment.start >= end && /^[ \t]*$/.test(this.text.value.slice(end, comment.start)) && this.endsLine(comment);
  }

  private beginsLine({ start }: Span): boolean {
    return /(?:^|\n)[ \t]*$/.test(this.text.value.slice(0, start));
  }

  private endsLine({ end }: Span): boolean {
    return /^[ \t]*(?:\n|$)/.test(this.text.value.slice(end));
  }

  private share(span: Span): t.Comment {
    if (!this.shared.has(span.start)) this.shared.set(span.start, this.at(span));
    return this.shared.get(span.start)!;
  }
}
