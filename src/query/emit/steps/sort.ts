import * as t from '@babel/types';
import { expression, statements, voidZero } from '../../../ast/build.js';
import type { Step } from '../../model.js';
import { namesOf, packed, type Lowering } from '../lowering.js';
import { declare, guard, run } from '../ops.js';
import { reserveRoom } from '../reserve.js';

function sorterOptions({ keys, limit }: Step<'orderby'>): t.Expression[] {
  const signs = t.arrayExpression(keys.map(({ descending }) => t.valueToNode(descending ? -1 : 1)));
  const most = limit
    ?.map((count): t.Expression => (typeof count === 'number' ? t.numericLiteral(count) : t.identifier(count.name)))
    .reduce((sum, count) => t.binaryExpression('+', sum, count));
  if (!keys.some(({ using }) => using)) return most ? [signs, most] : [signs];
  const comparators = keys.map(({ using }) => (using ? t.identifier(using.name) : voidZero()));
  return [signs, most ?? voidZero(), t.arrayExpression(comparators)];
}

export function lowerSort(step: Step<'orderby'>, lowering: Lowering): void {
  const sorter = lowering.name('sorter');
  const [key, ...laterKeys] = step.keys.map(({ key }) => lowering.settled(key));
  const offered = laterKeys.length > 0 ? [key, t.arrayExpression(laterKeys)] : [key];
  const row = packed(namesOf(step.carried));

  lowering.setUp([declare('const', sorter, t.newExpression(lowering.site.helper('$Sorter'), sorterOptions(step)))]);
  if (!step.limit) reserveRoom(lowering, (samples) => expression`${sorter}.reserve(${samples})`);
  lowering.add(
    guard(lowering.locate(t.callExpression(expression`${sorter}.offer`, offered))),
    run([lowering.locate(statements`${sorter}.add(${row.value});`[0])]),
  );
  lowering.resumeFrom('sorted', row.pattern, lowering.locate(expression`${sorter}.sort()`));
}
