import * as t from '@babel/types';
import { replace, type Place } from '../../ast/place.js';
import { nowhere, setApart } from './positions.js';
import type { Probes } from './probes.js';
import type { Survey } from './survey.js';
import { isCounted, isListed, takesName } from './syntax.js';

const locAround = (place: Place | undefined): t.SourceLocation | undefined =>
  place && (place.node.loc ?? locAround(place.parent));

/** Adds the calls of the probes, and hides generated code. */
export function rewrite({ places, hidden }: Survey, probes: Probes, isReadThroughMap: boolean): void {
  // Istanbul's plugin skips each node that has no `loc`.
  const hide = <Node extends t.Node>(node: Node): Node =>
    isReadThroughMap ? nowhere(node) : Object.assign(node, isCounted(node) && { loc: null });

  function rewriteStatement(place: Place<t.Statement>): void {
    const { node, parent, key, index } = place;
    const before = probes.callsAt(place).map((call) => hide(t.expressionStatement(call)));
    const sharesLine = hidden.has(parent!) && !hidden.has(place) && !t.isLabeledStatement(parent!.node);
    if (hidden.has(place)) hide(node);
    if (isListed(place)) (parent!.node as unknown as Record<string, t.Node[]>)[key!].splice(index!, 0, ...before);
    else if (sharesLine || before.length > 0) replace(place, hide(t.blockStatement([...before, node])));
  }

  function rewriteExpression(place: Place<t.Expression>): void {
    const loc = locAround(place);
    const [isHidden, isParentHidden] = [hidden.has(place), hidden.has(place.parent!)];
    const calls = probes.callsAt(place);
    let node = isHidden ? hide(place.node) : place.node;
    if (calls.length > 0) node = t.sequenceExpression([...calls, node]);
    if (isHidden && !isParentHidden) {
      // The user's statement around it still needs a position at which to begin and end.
      node = t.sequenceExpression([t.numericLiteral(0), isReadThroughMap ? setApart(node, loc) : node]);
      node.loc = loc;
    } else if (isReadThroughMap && isParentHidden && !isHidden && !takesName(place)) node = setApart(node);
    else if (!isParentHidden && calls.length > 0) node.loc = place.node.loc;
    replace(place, node);
  }

  for (const place of places) {
    const { node } = place;
    // A body that a macro has put around the user's code.
    if (t.isBlockStatement(node) && !hidden.has(place)) node.loc ??= node.body.at(-1)?.loc;
  }
  // Children and later siblings first, so that each place is still where it was found.
  for (const place of places.toReversed()) {
    if (t.isStatement(place.node)) rewriteStatement(place as Place<t.Statement>);
    else if (t.isExpression(place.node)) rewriteExpression(place as Place<t.Expression>);
    else if (hidden.has(place)) hide(place.node);
  }
}
