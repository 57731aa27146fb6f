import * as t from '@babel/types';
import { walk, type Place } from '../../ast/place.js';
import { isDeferred } from '../../ast/scope.js';
import type { MacroCall } from '../../expansion/call-site.js';
import type { MacroText } from '../../text/macro-text.js';
import { spanOf, type Span } from '../../text/span.js';
import { HELPERS, PREFIX, type Piece } from '../virtual/pieces.js';
import type { CallSites } from './call-sites.js';
import { EarlyReturns } from './early-returns.js';
import { applied, beginsStatement, inserted, offsetAfter, type Edit } from './edits.js';
import { convenienceEdits } from './query/conveniences.js';
import { spanInText } from './text-offsets.js';

/** Copies JavaScript into virtual code, from the file or from macro text, translating the call sites in it. */
export class Rewriter {
  /** The nodes that stand for a hole, a topic or a subquery, and what to write for each. */
  readonly slots = new Map<t.Node, (place: Place) => Piece>();
  /** The trees whose truth a clause of a query tests. */
  readonly conditions = new Set<t.Node>();
  /** Whether the function being written has an `await`. */
  hasAwaited = false;
  readonly earlyReturns = new EarlyReturns(() => this.freshName());
  private names = 0;

  constructor(
    readonly sites: CallSites,
    private readonly writeSite: (call: MacroCall, around: MacroText) => Piece,
  ) {}

  freshName(): string {
    return `${PREFIX}${++this.names}`;
  }

  ownAwaits(write: () => Piece): [Piece, boolean] {
    const outer = this.hasAwaited;
    this.hasAwaited = false;
    const result: [Piece, boolean] = [write(), this.hasAwaited];
    this.hasAwaited = outer;
    return result;
  }

  /** `root` is the tree of the code at `span` of `text`. */
  rewrite(text: MacroText, span: Span, root: Place, otherEdits: readonly Edit[] = []): Piece {
    const edits = [...otherEdits];
    const bodies: Place[] = [];
    const replace = (node: t.Node, content: Piece, before = ''): false => {
      edits.push({ ...spanInText(text, spanOf(node)), piece: [before, { source: spanOf(node), content }] });
      return false;
    };
    const enter = (place: Place): boolean => {
      const { node } = place;
      if (t.isBlockStatement(node) || isDeferred(place)) bodies.push(place);
      const slot = this.slots.get(node);
      if (slot) return replace(node, slot(place));
      const call = this.sites.callAt(place);
      if (call) {
        const [site, awaits] = this.ownAwaits(() => this.writeSite(call, text));
        this.hasAwaited ||= awaits && !isInFunction(place, root);
        return replace(node, site, beginsStatement(place) ? ';' : '');
      }
      edits.push(...this.earlyReturnEdits(place, text));
      if (!t.isProgram(root.node)) edits.push(...convenienceEdits(place, text, this.conditions));
      if (!t.isProgram(root.node) && isSuspension(node) && !isInFunction(place, root)) {
        this.hasAwaited = true;
        edits.push(...suspensionEdits(node, text));
      }
      return true;
    };
    walk(root, enter);
    return applied([...edits, ...bodies.flatMap((body) => this.earlyReturns.editsAt(body, text))], text, span);
  }

  private earlyReturnEdits(place: Place, text: MacroText): Edit[] {
    const { node } = place;
    const macro = this.sites.earlyReturnAt(place);
    if (!macro || !t.isCallExpression(node) || node.arguments.length !== 1) return [];
    const start = offsetAfter('(', text, spanInText(text, spanOf(node.typeParameters ?? node.callee)).end);
    const end = spanInText(text, spanOf(node)).end - 1;
    return inserted({ start, end }, ...this.earlyReturns.aroundArgument(macro, place, spanOf(node)));
  }
}

const isSuspension = (node: t.Node): node is t.AwaitExpression | t.YieldExpression =>
  node.type === 'AwaitExpression' || node.type === 'YieldExpression';

function isInFunction(place: Place, root: Place): boolean {
  for (let inner = place; inner !== root; inner = inner.parent!) if (isDeferred(inner)) return true;
  return false;
}

/** A call site becomes a plain function called at once, the only kind that keeps narrowing. So it must not suspend. */
function suspensionEdits(node: t.AwaitExpression | t.YieldExpression, text: MacroText): Edit[] {
  const { start, end } = spanInText(text, spanOf(node));
  const [keyword] = /^\w+(\s*\*)?/.exec(text.slice({ start, end }))!;
  const standIn = (content: string, span: Span): Edit => ({ ...span, piece: { source: text.locate(span), content } });
  const helper = node.type === 'AwaitExpression' ? 'awaited' : 'yielded';
  const closing = { ...standIn(')', { start: end, end }), closes: start };
  return [standIn(`${HELPERS}.${helper}(`, { start, end: start + keyword.length }), closing];
}
