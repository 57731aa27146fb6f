import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import type { SortKey, Step } from '../../model.js';
import { namesOf, packed, type Lowering } from '../lowering.js';
import { guard, run } from '../ops.js';

function newKey({ text, descending, condition, using }: SortKey, lowering: Lowering): t.Expression {
  const [written, opposite] = (descending ? ['desc', 'asc'] : ['asc', 'desc']).map((word) => t.stringLiteral(word));
  const direction = condition ? t.conditionalExpression(t.identifier(condition.name), written, opposite) : written;
  const args = [t.stringLiteral(text), direction];
  return using
    ? lowering.construct('$ComparedKey', ...args, t.identifier(using.name))
    : lowering.construct('$SortKey', ...args);
}

export function lowerSort({ keys, limit, carried }: Step<'orderby'>, lowering: Lowering): void {
  const sortKeys = t.arrayExpression(keys.map((key) => newKey(key, lowering)));
  const sorter = lowering.constant('sorter', lowering.construct(limit ? '$TopSorter' : '$RowSorter', sortKeys, limit));
  const [key, ...laterKeys] = keys.map((sortKey) => lowering.settled(sortKey.key));
  const offered = laterKeys.length > 0 ? [key, t.arrayExpression(laterKeys)] : [key];
  const row = packed(namesOf(carried));
  lowering.add(
    guard(lowering.locate(t.callExpression(expression`${sorter}.offer`, offered))),
    run([lowering.locate(statements`${sorter}.add(${row.value});`[0])]),
  );
  if (!limit) lowering.makeRoomBy((source) => expression`${lowering.site.helper('$makeRoom')}(${sorter}, ${source})`);
  lowering.resumeFrom(row.pattern, lowering.locate(expression`${sorter}.sort()`));
}
