import * as t from '@babel/types';
import { withTypes } from '../../../ast/members.js';
import { parentOf, walk, type Place } from '../../../ast/place.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { refuseDiscardedValue } from '../../../text/discarded.js';
import { macroError } from '../../../text/errors/index.js';
import { spanOf } from '../../../text/span.js';

/** Refuses operators that mean something else in SQL or C#. The macros in `root` are not yet expanded. */
export function checkOperators(root: Place): void {
  walk(root, (place) => {
    const { node } = place;
    if (t.isBinaryExpression(node, { operator: 'in' }) && t.isArrayExpression(withoutTypes(node.right))) {
      throw macroError('in-array', spanOf(node));
    }
    if (t.isNewExpression(node) && t.isObjectExpression(node.callee)) {
      throw macroError('invalid-expression', spanOf(node), 'an object needs no `new`. Write `{ name: value }`.');
    }
    if (t.isSequenceExpression(node) && isValue(withTypes(place))) refuseDiscardedValue(node);
  });
}

/** `(0, object.method)()` is an honest way to drop a receiver. */
function isValue(place: Place): boolean {
  const parent = parentOf(place)?.node;
  const isStatement = t.isExpressionStatement(parent) || t.isForStatement(parent);
  return place.key !== 'callee' && place.key !== 'tag' && !isStatement;
}
