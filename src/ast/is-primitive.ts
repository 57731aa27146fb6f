import * as t from '@babel/types';
import { withoutTypes } from './without-types.js';

/** Whether an expression plainly gives no object. */
export function isPrimitive(written: t.Node): boolean {
  const node = withoutTypes(written);
  if (t.isLogicalExpression(node)) return isPrimitive(node.left) && isPrimitive(node.right);
  if (t.isConditionalExpression(node)) return isPrimitive(node.consequent) && isPrimitive(node.alternate);
  return t.isBinaryExpression(node) || t.isUnaryExpression(node) || (t.isLiteral(node) && !t.isRegExpLiteral(node));
}
