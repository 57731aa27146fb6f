// A tool that reads a source map skips what has no position. But it looks along the whole line for one, so generated
// code must have its lines to itself.
import * as t from '@babel/types';

/** Babel prints a node without `loc` at the position of the code before it, and one with this `loc` at none. */
export function nowhere<Node extends t.Node>(node: Node): Node {
  const comments = [node.leadingComments, node.innerComments, node.trailingComments].flatMap((list) => list ?? []);
  for (const part of [node, ...comments]) part.loc = { start: {}, end: {} } as t.SourceLocation;
  return node;
}

/** A line break that each later compiler keeps. */
export function lineBreak(): t.Expression {
  return t.templateLiteral([t.templateElement({ raw: '\n', cooked: '\n' }, true)], []);
}

/** The value of `inner`, on lines of its own. What stands around it is at `loc`, or else nowhere. */
export function setApart(inner: t.Expression, loc?: t.SourceLocation | null): t.Expression {
  const list = t.arrayExpression([nowhere(lineBreak()), inner, nowhere(lineBreak())]);
  const index = t.numericLiteral(1);
  if (loc) index.loc = { ...loc, start: { ...loc.end, column: Math.max(loc.end.column - 1, 0) } };
  const value = t.memberExpression(list, index, true);
  return loc ? value : nowhere(value);
}
