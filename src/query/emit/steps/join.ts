import * as t from '@babel/types';
import { expression, statements, voidZero } from '../../../ast/build.js';
import type { Step } from '../../model.js';
import { allOf } from '../../terms.js';
import type { Lowering } from '../lowering.js';
import { bind, guard, run, type MatchLoop } from '../ops.js';
import { compute, fillTable, lookUp, lowerEarlyFilter } from './join-table.js';

export function lowerJoin(step: Step<'join'>, lowering: Lowering): void {
  const { type, table, condition, into } = step;
  const { pattern, item } = fillTable(step, lowering);
  const { ops, first } = lookUp(step, lowering);
  const early = lowerEarlyFilter(step.outerFilter, lowering);
  // The filter of an inner join follows the join's own terms, so that it hides no error of theirs.
  if (type === 'inner' && !into) ops.push(...early);
  else lowering.add(...early);
  const filters = condition.paired.map((filter) => lowering.settled(filter));
  const match = lowering.name('match');
  const loop: MatchLoop = { kind: 'matches', table, match, first };
  const bindRow = bind(pattern, expression`${table}.rows[${match}]`);
  const eachMatch = [...ops, loop, bindRow, ...filters.map(guard)];

  if (into) {
    const matches = t.isIdentifier(into.pattern) ? into.pattern.name : lowering.name('matches');
    const collect = run(statements`${matches}.push(${item});`);
    lowering.add(bind(matches, t.arrayExpression()), { kind: 'nest', ops: [...eachMatch, collect] });
    if (!t.isIdentifier(into.pattern)) lowering.add(bind(into.pattern, t.identifier(matches)));
  } else if (type === 'inner') lowering.add(...eachMatch);
  else if (type === 'left') {
    if (ops.length > 0) loop.first = compute('first', t.numericLiteral(0), ops, first, lowering);
    loop.matched = { name: lowering.name('matched'), initial: t.booleanLiteral(false) };
    lowering.add(loop, bindRow);
    if (filters.length > 0) lowering.add(guard(expression`!${match} || ${allOf(filters)}`));
    lowering.add(run(statements`${loop.matched.name} = true;`));
  } else {
    let found = first;
    if (filters.length > 0)
      found = compute('found', t.booleanLiteral(false), eachMatch, t.booleanLiteral(true), lowering);
    else if (ops.length > 0) found = compute('found', voidZero(), ops, first, lowering);
    lowering.add(guard(type === 'semi' ? found : t.unaryExpression('!', found)));
  }
}
