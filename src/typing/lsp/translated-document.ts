import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { contains, type Span } from '../../text/span.js';
import type { Translation } from '../translate/index.js';
import { PREFIX } from '../virtual/pieces.js';

const NAME_PART = /[\p{ID_Continue}$#]/u;

export const rangeIn = (document: TextDocument, { start, end }: Span): Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

export const spanIn = (document: TextDocument, { start, end }: Range): Span => ({
  start: document.offsetAt(start),
  end: document.offsetAt(end),
});

/** One state of a file with macros: the text that the editor has, the text that the server has, and the ways between. */
export class TranslatedDocument {
  readonly source: TextDocument;
  readonly virtual: TextDocument;

  constructor(
    text: string,
    readonly translation: Translation,
  ) {
    this.source = TextDocument.create('', '', 0, text);
    this.virtual = TextDocument.create('', '', 0, translation.virtual.code);
  }

  /** A cursor belongs to the name that it touches. On a keyword it has no place. */
  toVirtual(position: Position): Position | undefined {
    const offset = this.source.offsetAt(position);
    const [before, after] = [this.virtualEnd(offset), this.virtualStart(offset)];
    const found = NAME_PART.test(this.source.getText().charAt(offset)) ? (after ?? before) : (before ?? after);
    return found === undefined ? undefined : this.virtual.positionAt(found);
  }

  /** The links of the virtual code that a name at this cursor may cross. */
  linksFrom(position: Position): Position[][] {
    if (!this.isWithinSite(this.source.offsetAt(position))) return [];
    return this.translation.virtual.links.map((ends) => ends.map(({ start }) => this.virtual.positionAt(start)));
  }

  /** The least range of the virtual code that has all that was copied from `range`. */
  covering(range: Range): Range | undefined {
    const span = spanIn(this.source, range);
    if (span.start === span.end) {
      const position = this.toVirtual(range.start);
      return position && { start: position, end: position };
    }
    const parts = this.translation.virtual.segments
      .map(({ start, end, sourceStart }) => ({
        start: Math.max(start, start + span.start - sourceStart),
        end: Math.min(end, start + span.end - sourceStart),
      }))
      .filter(({ start, end }) => start < end);
    return parts.length > 0 ? rangeIn(this.virtual, { start: parts[0].start, end: parts.at(-1)!.end }) : undefined;
  }

  /** The place of a range that is the user's own text throughout. */
  exactly(range: Range): Range | undefined {
    const span = this.translation.virtual.copiedFrom(spanIn(this.virtual, range));
    return span && rangeIn(this.source, span);
  }

  /** The place of any range. Made-up code gives the part that it stands for. */
  roughly(range: Range): Range {
    return rangeIn(this.source, this.translation.virtual.toSource(spanIn(this.virtual, range)));
  }

  /** The place of a declaration, which the protocol wants to hold that of its `name`. */
  enclosing(range: Range, name: Range): Range {
    const whole = this.roughly(range);
    return contains(spanIn(this.source, whole), spanIn(this.source, name)) ? whole : name;
  }

  /** The same edit of the user's text, unless it changes made-up code or would write some. */
  edit<Edit extends TextEdit>(edit: Edit): Edit | undefined {
    if (edit.newText.includes(PREFIX)) return undefined;
    const range = this.exactly(edit.range) ?? this.aroundSites(spanIn(this.virtual, edit.range));
    return range && { ...edit, range };
  }

  isInSite(position: Position): boolean {
    return this.isWithinSite(this.source.offsetAt(position));
  }

  /** Whether the character at this offset of the virtual code is the user's own. */
  isCopied(offset: number): boolean {
    return this.translation.virtual.copiedFrom({ start: offset, end: offset + 1 }) !== undefined;
  }

  /** The place of a span that holds only whole call sites, or that reaches into what frames the file. */
  private aroundSites(span: Span): Range | undefined {
    const { virtual } = this.translation;
    const { length } = this.source.getText();
    const ending = this.virtualEnd(length) ?? Infinity;
    const [start, end] = [span.start, span.end].map((offset) => {
      if (offset <= virtual.segments[0].start) return 0;
      return offset >= ending ? length : virtual.copiedFrom({ start: offset, end: offset })?.start;
    });
    if (start === undefined || end === undefined || this.isWithinSite(start) || this.isWithinSite(end))
      return undefined;
    return start <= end ? rangeIn(this.source, { start, end }) : undefined;
  }

  private isWithinSite(offset: number): boolean {
    return this.translation.sites.some(({ start, end }) => start < offset && offset < end);
  }

  /** Where the character at `offset` begins in the virtual code. */
  private virtualStart(offset: number): number | undefined {
    const segment = this.translation.virtual.segments.find(
      ({ start, end, sourceStart }) => sourceStart <= offset && offset < sourceStart + end - start,
    );
    return segment && segment.start + offset - segment.sourceStart;
  }

  /** Where the character before `offset` ends in the virtual code. */
  private virtualEnd(offset: number): number | undefined {
    const start = this.virtualStart(offset - 1);
    return start === undefined ? undefined : start + 1;
  }
}
