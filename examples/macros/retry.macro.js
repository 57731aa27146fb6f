// Evaluates an expression again while it throws or rejects, and doubles the pause each time. Gives a promise:
//
//   await retry`attempt fetch(url)  times 5  waiting 200  rescue { message } with offline(message)`
const { branchingParser, defineMacro } = require('oql.macro/toolkit');

module.exports = defineMacro({
  parser: branchingParser(`
    attempt #
    times #
    waiting #
    rescue # with #
  `),
  expand(clauses, { expression, pattern, template, types, uid, error }) {
    const given = {};
    for (const clause of clauses) {
      if (given[clause.keyword]) throw error(clause, `\`${clause.keyword}\` is given twice. Remove one.`);
      given[clause.keyword] = clause.captures;
    }
    if (!given.attempt) throw error(clauses[0], 'Say what to try: `attempt expression`.');
    const setting = (name, fallback) => (given[name] ? expression(given[name][0]) : types.numericLiteral(fallback));

    const [left, pause, failure, wake] = ['left', 'pause', 'failure', 'wake'].map(uid);
    const giveUp = given.rescue
      ? template.ast`{ const ${pattern(given.rescue[0])} = ${failure}; return ${expression(given.rescue[1])}; }`
      : template.ast`throw ${failure};`;
    return template.expression.ast`(async (${left}, ${pause}) => {
      for (; ; ${pause} *= 2) {
        try {
          return await ${expression(given.attempt[0])};
        } catch (${failure}) {
          if (!(--${left} > 0)) ${giveUp};
        }
        await new Promise((${wake}) => setTimeout(${wake}, ${pause}));
      }
    })(${setting('times', 3)}, ${setting('waiting', 100)})`;
  },
});
