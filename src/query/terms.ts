import * as t from '@babel/types';

/** The operands of the `&&` operators at the top of a condition. */
export function termsOf(node: t.Expression): t.Expression[] {
  // The temporaries of a nested expansion are declared on its root, which must therefore stay whole.
  const isConjunction = t.isLogicalExpression(node, { operator: '&&' }) && !node.extra?.temporaries;
  if (t.isParenthesizedExpression(node)) return termsOf(node.expression);
  return isConjunction ? [...termsOf(node.left), ...termsOf(node.right)] : [node];
}

export const allOf = (terms: readonly t.Expression[]): t.Expression =>
  terms.reduce((left, right) => t.logicalExpression('&&', left, right));
