import { branchingParser, defineMacro } from 'oql.macro/toolkit';

const factor: number = 2;

export default defineMacro<number>({
  parser: branchingParser('of #'),
  expand: ([{ captures }], { expression, types }) =>
    types.binaryExpression('*', expression(captures[0]), types.numericLiteral(factor)),
});
