// A length of time in milliseconds. What is known at build time is added up then:
//
//   setTimeout(poll, duration`of 1 minute and ${jitter} seconds`)
import { branchingParser, defineMacro } from 'oql.macro/toolkit';

const MILLISECONDS: Record<string, number> = { second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000 };
const units = Object.keys(MILLISECONDS).map((unit) => `${unit} | ${unit}s`);

export const duration = defineMacro<number>({
  parser: branchingParser(`
    of # [${units.join(' | ')}]
    and # [${units.join(' | ')}]
  `),
  expand(clauses, { expression, types, error }) {
    let known = 0;
    const terms = clauses.flatMap((clause, index) => {
      const [keyword, unit] = clause.words;
      if (keyword !== (index === 0 ? 'of' : 'and')) throw error(clause, 'Write `of 1 hour and 30 minutes`.');
      if (!unit) throw error(clause, 'Add a unit: `seconds`, `minutes`, `hours` or `days`.');
      const factor = MILLISECONDS[unit.replace(/s$/, '')];
      const amount = expression(clause.captures[0]);
      if (amount.type !== 'NumericLiteral') return types.binaryExpression('*', amount, types.numericLiteral(factor));
      known += amount.value * factor;
      return [];
    });
    if (terms.length === 0) return types.numericLiteral(known);
    const sum = terms.reduce((left, right) => types.binaryExpression('+', left, right));
    return known === 0 ? sum : types.binaryExpression('+', sum, types.numericLiteral(known));
  },
});
