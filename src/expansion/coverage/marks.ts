// How the user's code is told from generated code. The marks are in `extra`, so they survive a move and a copy.
import * as t from '@babel/types';
import { walk, type Place } from '../../ast/place.js';
import { isAssigned, isVariable } from '../../ast/references.js';
import type { MacroText } from '../../text/macro-text.js';
import { spanOf, type Span } from '../../text/span.js';

const IGNORE_HINT = /^\s*(?:istanbul|[cv]8|node:coverage)\s+ignore\s+(if|else|next)\b/;

/** Says that the generated `node` runs exactly when the stage or clause at `loc` does, where no expression tells. */
export function standsFor<Node extends t.Node>(node: Node, loc: t.SourceLocation | null | undefined): Node {
  node.extra = { ...node.extra, standsFor: loc };
  return node;
}

export const stoodFor = (node: t.Node): t.SourceLocation | undefined =>
  (node.extra?.standsFor as t.SourceLocation | null | undefined) ?? undefined;

/** Says that `node` is what an early return has left of some code, which begins to run at the statement `first`. */
export function beginsAt<Node extends t.Node>(node: Node, first: t.Statement | undefined): Node {
  if (first) node.extra = { ...node.extra, beginsAt: first };
  return node;
}

export const beginningOf = (node: t.Node): t.Statement | undefined => node.extra?.beginsAt as t.Statement | undefined;

/** The mark is the node's type, so a node that a macro has turned into something else loses it. */
export const isWritten = (node: t.Node): boolean =>
  node.extra?.written === node.type || (t.isVariableDeclaration(node) && node.declarations.every(isWritten));

export function unmark(node: t.Node): void {
  walk({ node }, (place) => {
    place.node.extra = { ...place.node.extra, written: undefined };
  });
}

/** Macros copy a declared name to read the variable, and give that of a loop a value. Neither runs the user's code. */
function onlyDeclares(place: Place): boolean {
  const { node, key, parent } = place;
  if (t.isVariableDeclaration(node)) return key === 'left';
  if (t.isVariableDeclarator(node)) return parent?.key === 'left';
  return isVariable(place) && (key === 'id' || key === 'params' || isAssigned(place));
}

/** What the comments before `node` tell coverage tools to leave out. */
function ignoredParts(node: t.Node): t.Node[] {
  return (node.leadingComments ?? []).flatMap(({ value }) => {
    const hint = IGNORE_HINT.exec(value)?.[1];
    if (hint === 'next') return node;
    return (hint && t.isIfStatement(node) && (hint === 'if' ? node.consequent : node.alternate)) || [];
  });
}

export function followsIgnoreHint(text: MacroText, { start }: Span): boolean {
  const end = text.value.slice(0, start).trimEnd().length;
  // A comment that ends a line may end in spaces.
  const comment = [...text.comments.values()].find((span) => span.start < end && span.end >= end);
  return !!comment && IGNORE_HINT.exec(text.slice(comment).slice(2))?.[1] === 'next';
}

/** Marks code that is fresh from a parser. Gives the parts of it that are not to be reported. */
export function markWritten(root: t.Node): Span[] {
  const ignored: Span[] = [];
  walk({ node: root }, (place) => {
    const { node } = place;
    if (!onlyDeclares(place)) node.extra = { ...node.extra, written: node.type };
    ignored.push(...ignoredParts(node).map(spanOf));
  });
  return ignored;
}
