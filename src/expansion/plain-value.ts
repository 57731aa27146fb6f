import * as t from '@babel/types';
import type { Place } from '../ast/place.js';

/** Parentheses and type operators leave no trace in the code that runs. */
const TRANSPARENT = /^(Parenthesized|TypeCast|TS(As|Satisfies|NonNull|Instantiation))Expression$|^TSTypeAssertion$/;

/** A call gives a plain value, so its expansion must not lend a receiver, nor become a directive or a name to delete. */
export function asPlainValue(node: t.Node, place: Place): t.Node {
  let value = node;
  while (TRANSPARENT.test(value.type)) value = (value as t.ParenthesizedExpression).expression;
  while (place.parent && TRANSPARENT.test(place.parent.node.type)) place = place.parent;
  const { key, parent } = place;

  const isReference = t.isMemberExpression(value) || t.isOptionalMemberExpression(value) || t.isIdentifier(value);
  const takesReference = key === 'callee' || key === 'tag' || t.isUnaryExpression(parent?.node);
  const joinsChain = /^Optional/.test(value.type) && key === 'object';
  const isDirective = t.isStringLiteral(value) && t.isExpressionStatement(parent?.node);
  if (!(isReference && takesReference) && !joinsChain && !isDirective) return node;
  return t.sequenceExpression([t.numericLiteral(0), node as t.Expression]);
}
