import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import type { Step } from '../../model.js';
import { allOf } from '../../terms.js';
import { namesOf, type Lowering } from '../lowering.js';
import { bind, guard, run } from '../ops.js';
import { compute, fillTable, lookUp } from './join-table.js';

/**
 * Begins a query with a right or full join. `outerRows` is an argument that gives an array of the carried variables for
 * each outer row, and then `null`, whose matches are the inner rows that are left over.
 */
export function lowerOuterJoin(step: Step<'join'>, outerRows: t.Expression, lowering: Lowering): void {
  const { type, table, condition, carried, loc } = step;
  const [outer, match] = [lowering.name('outerRow'), lowering.name('match')];
  lowering.loc = loc;
  lowering.setUp(step.setup ?? []);
  lowering.add({ kind: 'each', pattern: t.identifier(outer), source: outerRows, origin: 'argument', loc });
  const { pattern } = fillTable(step, lowering);
  const variables = t.arrayPattern(namesOf(carried).map((name) => t.identifier(name)));
  lowering.add(bind(variables, expression`${outer} || []`));

  const lookup = lookUp(step, lowering);
  const leftOver = expression`${outer} ? 0 : ${table}.firstUnmatched()`;
  const first = compute('first', leftOver, [guard(t.identifier(outer)), ...lookup.ops], lookup.first, lowering);
  const matched = type === 'full' ? { name: lowering.name('matched'), initial: expression`!${outer}` } : undefined;
  lowering.add({ kind: 'matches', table, match, first, matched }, bind(pattern, expression`${table}.rows[${match}]`));

  const filters = condition.paired.map((filter) => lowering.settled(filter));
  if (filters.length > 0) lowering.add(guard(expression`!${match} || !${outer} || ${allOf(filters)}`));
  lowering.add(run(statements`${table}.hasMatched[${match}] = true;`));
  if (matched) lowering.add(run(statements`${matched.name} = true;`));
}
