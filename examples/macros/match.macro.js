// A `switch` that is an expression, never falls through, and throws when no arm fits:
//
//   match`on status  when 200, 204 then 'done'  when 404 if isOptional then 'skipped'  otherwise 'failed'`
const { branchingParser, defineMacro } = require('oql.macro/toolkit');

module.exports = defineMacro({
  parser: branchingParser(`
    on #
    when # [, #]... [if #] then #
    otherwise #
  `),
  expand([head, ...arms], { expression, template, types, uid, error }) {
    const build = template.expression.ast;
    if (head.keyword !== 'on') throw error(head, 'Begin with the value to match: `on value`.');
    const last = arms.at(-1)?.keyword === 'otherwise' ? arms.pop() : undefined;
    const stray = arms.find(({ keyword }) => keyword !== 'when');
    if (stray) throw error(stray, 'Only `when` stands between `on` and a last `otherwise`.');

    const subject = uid('subject');
    const message = types.stringLiteral(`No arm matches ${head.captures[0].text}: `);
    let result = last
      ? expression(last.captures[0])
      : build`(() => { throw new RangeError(${message} + String(${subject})); })()`;
    for (const { words, captures } of arms.toReversed()) {
      const values = captures.map(expression);
      const outcome = values.pop();
      const guard = words.includes('if') && values.pop();
      const fits = values.map((value) => build`${subject} === ${value}`).reduce((a, b) => build`${a} || ${b}`);
      result = build`${guard ? build`${fits} && ${guard}` : fits} ? ${outcome} : ${result}`;
    }
    return build`((${subject}) => ${result})(${expression(head.captures[0])})`;
  },
});
