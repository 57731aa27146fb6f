import * as t from '@babel/types';

/** Whether `node` is a pair of parentheses or a type operator, which do nothing at run time. */
export function isTransparent(node: t.Node | undefined): node is t.Expression & { expression: t.Expression } {
  return (
    t.isTSAsExpression(node) ||
    t.isTSSatisfiesExpression(node) ||
    t.isTSNonNullExpression(node) ||
    t.isTSInstantiationExpression(node) ||
    t.isTSTypeAssertion(node) ||
    t.isTypeCastExpression(node) ||
    t.isParenthesizedExpression(node)
  );
}

/** `node` without the parentheses and type operators around it. */
export function withoutTypes<Node extends t.Node>(node: Node): Node | t.Expression {
  return isTransparent(node) ? withoutTypes(node.expression) : node;
}
