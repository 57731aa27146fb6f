// Each piece of the user's code calls one function at the end of the file with its number. There it has a block with
// the piece's position, which is what coverage tools count. In place, V8 would not see it inside a function that
// was never compiled.
import * as t from '@babel/types';
import { levelsOf, type Place } from '../../ast/place.js';
import type { SourceFile } from '../../text/source-file.js';
import { contains, type Span } from '../../text/span.js';
import { lineBreak, nowhere } from './positions.js';
import type { Piece, Survey } from './survey.js';
import { isCounted } from './syntax.js';

function isInside(place: Place | undefined, outer: Place): boolean {
  while (place && place !== outer) place = place.parent;
  return place !== undefined;
}

/** Whether `part` of a clause or a stage runs apart from the `whole`, as a hole does. It must not vouch for the line. */
function runsApart(part: Piece, whole: Piece): boolean {
  if (whole.kind === 'statement' || !contains(whole, part)) return false;
  if (contains(part, whole)) return whole.kind === 'stage' && part.kind !== 'stage';
  return !isInside(part.place, whole.place);
}

function branchesOverLines(root: t.Node): boolean {
  const branches = (node: t.Node): boolean =>
    isCounted(node) &&
    !/^(?:Expression|Return|Throw)Statement|^Variable/.test(node.type) &&
    node.loc?.start.line !== node.loc?.end.line;
  return [...levelsOf([root])].some((level) => level.some(branches));
}

export class Probes {
  /** The numbers of the probes that each place calls. */
  private readonly calls = new Map<Place, number[]>();
  private readonly blocks: t.BlockStatement[] = [];

  constructor(
    private readonly name: string,
    private readonly file: SourceFile,
    private readonly survey: Survey,
  ) {
    const lines = new Map<number, Piece[]>();
    // Outer pieces come first, because a later block overrules an earlier one.
    for (const piece of survey.pieces.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
      const { line } = file.position(piece.start);
      lines.set(line, [...(lines.get(line) ?? []), piece]);
    }
    for (const onLine of lines.values()) {
      let last: Piece | undefined;
      for (const piece of onLine.filter((part) => !onLine.some((whole) => runsApart(part, whole)))) {
        // Copies of one piece share a block.
        if (piece.start !== last?.start || piece.end !== last.end) this.blocks.push(this.blockFor(piece));
        this.calls.set(piece.place, [...(this.calls.get(piece.place) ?? []), this.blocks.length - 1]);
        last = piece;
      }
    }
  }

  /** What to evaluate before `place`. */
  callsAt(place: Place): t.Expression[] {
    return [...new Set(this.calls.get(place))].map((probe) =>
      t.callExpression(t.identifier(this.name), [t.numericLiteral(probe)]),
    );
  }

  /** Where the statement of each probe stands. */
  places(): t.SourceLocation[] {
    return this.blocks.map(({ body }) => body[0].loc!);
  }

  /** The function that the calls lead to. Only its blocks have positions. */
  declaration(isReadThroughMap: boolean): t.Statement[] {
    const hide = <Node extends t.Node>(node: Node): Node => (isReadThroughMap ? nowhere(node) : node);
    const tests = this.blocks.map((block, probe) => {
      const test = t.binaryExpression('===', t.identifier('probe'), t.numericLiteral(probe));
      return hide(t.ifStatement(t.sequenceExpression([lineBreak(), test]), block));
    });
    const declared = t.functionDeclaration(t.identifier(this.name), [t.identifier('probe')], t.blockStatement(tests));
    return tests.length > 0 ? [hide(declared)] : [];
  }

  /** Istanbul counts the statement in the block, and V8 the block. */
  private blockFor(piece: Piece): t.BlockStatement {
    const { file } = this;
    const literal = file.locate(t.numericLiteral(0), { start: piece.start, end: Math.max(piece.start, piece.end - 1) });
    const body = piece.kind === 'statement' ? [] : [file.locate(t.expressionStatement(literal), piece)];
    return file.locate(t.blockStatement(body), this.linesOf(piece));
  }

  /** A report from V8 names a line only if one block holds all of it. So the first piece of a line speaks for it. */
  private linesOf(piece: Piece): Span {
    const { line, column } = this.file.position(piece.start);
    const isFirst = piece.start <= (this.survey.lineStarts.get(line) ?? Infinity);
    const lineEnd = (from: number): number => from + this.file.code.slice(from).search(/[\r\n]|$/);
    // A block that ran would overrule what V8 knows of the lines inside it.
    const end = branchesOverLines(piece.place.node) ? lineEnd(piece.start) : piece.end;
    if (isFirst) return { start: piece.start - column, end: lineEnd(end) };
    return { start: piece.start, end: end > lineEnd(piece.start) ? lineEnd(end) : end };
  }
}
