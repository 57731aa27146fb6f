import { contains, type Span } from '../../text/span.js';
import type { Copy, Piece, Region, Twin } from './pieces.js';

/** A run of characters that the virtual code and the file have in common. */
export interface Segment extends Span {
  sourceStart: number;
}

type PlacedRegion = Span & Omit<Region, 'content'>;

/** Virtual code, and the way back from it to the user's file. */
export class VirtualFile {
  code = '';
  /** In the order of the virtual code. */
  readonly segments: Segment[] = [];
  /** The two places of each `Twin`. */
  readonly links: [Span, Span][] = [];
  private readonly firstTwins = new Map<Twin, Span>();
  /** Inner regions come before the ones around them. */
  private readonly regions: PlacedRegion[] = [];

  constructor(piece: Piece) {
    this.add(piece);
  }

  /** The place in the file for a span of the virtual code. Made-up code gives the part that it stands for. */
  toSource(span: Span): Span {
    const around = this.regionsAround(span);
    const whole = around.find(({ start, end }) => start === span.start && end === span.end);
    const copied = this.copiedFrom(span);
    if (copied || whole) return copied ?? whole!.source;
    const start =
      this.copiedFrom({ start: span.start, end: span.start + 1 })?.start ??
      this.regions.findLast((region) => region.start === span.start && region.end <= span.end)?.source.start;
    const end =
      this.copiedFrom({ start: span.end - 1, end: span.end })?.end ??
      this.regions.findLast((region) => region.end === span.end && region.start >= span.start)?.source.end;
    if (start !== undefined && end !== undefined && start <= end) return { start, end };
    return around[0]?.source ?? { start: start ?? 0, end: start ?? 0 };
  }

  /** The place in the file of a span that is the user's own text throughout. */
  copiedFrom({ start, end }: Span): Span | undefined {
    const segment = this.segments.findLast((candidate) => candidate.start <= start);
    if (!segment || end > segment.end) return undefined;
    const shift = segment.sourceStart - segment.start;
    return { start: start + shift, end: end + shift };
  }

  isMuted(span: Span, errorCode: number): boolean {
    return this.regionsAround(span).some(({ muted }) => {
      if (muted === undefined || muted === 'all') return muted === 'all';
      return 'except' in muted ? !muted.except.includes(errorCode) : muted.includes(errorCode);
    });
  }

  private regionsAround(span: Span): PlacedRegion[] {
    return this.regions.filter((region) => contains(region, span));
  }

  private add(piece: Piece): void {
    if (typeof piece === 'string') this.code += piece;
    else if ('text' in piece) this.copy(piece);
    else if ('twin' in piece) this.addTwin(piece);
    else if ('content' in piece) {
      const start = this.code.length;
      this.add(piece.content);
      this.regions.push({ start, end: this.code.length, source: piece.source, muted: piece.muted });
    } else for (const part of piece) this.add(part);
  }

  private addTwin(piece: Twin): void {
    const span = { start: this.code.length, end: this.code.length + piece.twin.length };
    this.code += piece.twin;
    const first = this.firstTwins.get(piece);
    if (first) this.links.push([first, span]);
    else this.firstTwins.set(piece, span);
  }

  private copy({ text, span }: Copy): void {
    const shift = this.code.length - span.start;
    this.code += text.slice(span);
    let last = this.segments.at(-1);
    for (let index = span.start; index < span.end; index++) {
      const [start, sourceStart] = [index + shift, text.offsetAt(index)];
      // What a repair has put in takes no room in the file.
      if (text.offsetAt(index + 1) === sourceStart) continue;
      if (last?.end === start && last.sourceStart - last.start === sourceStart - start) last.end++;
      else this.segments.push((last = { start, end: start + 1, sourceStart }));
    }
  }
}
