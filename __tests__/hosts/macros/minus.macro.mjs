import { branchingParser, defineMacro } from 'oql.macro/toolkit';

export const minus = defineMacro({
  parser: branchingParser('of #'),
  expand: ([{ captures }], { expression, types }) => types.unaryExpression('-', expression(captures[0])),
});
