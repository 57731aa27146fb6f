const { branchingParser, defineMacro } = require('oql.macro/toolkit');

module.exports = defineMacro({
  parser: branchingParser('give # unless # otherwise #'),
  expand([{ captures }], { expression, types }) {
    const [value, condition, fallback] = captures.map(expression);
    return types.conditionalExpression(condition, fallback, value);
  },
});
