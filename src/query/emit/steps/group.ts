import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import { newTotal } from '../../aggregates.js';
import type { RunningTotal, Step } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { run } from '../ops.js';
import { findBucket } from './key.js';

export function lowerGroup(step: Step<'group'>, lowering: Lowering): void {
  const item = lowering.hold('item', step.element);
  const { array, bucket } = findBucket(step, 'group', (key) => newGroup(step, key, lowering), lowering);
  const updates = step.totals?.flatMap((total) => update(total, bucket, item, lowering));
  lowering.add(run(updates ?? statements`${bucket}.items.push(${item});`));
  lowering.resumeFrom('collected', step.binding.pattern, t.identifier(array));
}

function newGroup({ totals, isPlain }: Step<'group'>, key: t.Expression, lowering: Lowering): t.Expression {
  if (!totals) return isPlain ? expression`{ key: ${key}, items: [] }` : lowering.construct('$Group', key);
  const fields = totals.map((total) =>
    t.objectProperty(
      t.identifier(total.field),
      isSize(total) ? t.numericLiteral(0) : newTotal(total.aggregate, total.text, lowering.site),
    ),
  );
  return t.objectExpression([t.objectProperty(t.identifier('key'), key), ...fields]);
}

const isSize = ({ aggregate, selector }: RunningTotal): boolean => aggregate === 'count' && !selector;

function update(total: RunningTotal, group: string, item: string, lowering: Lowering): t.Statement[] {
  const { selector } = total;
  const field = (): t.Expression => t.memberExpression(t.identifier(group), t.identifier(total.field));
  if (isSize(total)) return statements`${field()}++;`;

  const value = selector ? expression`${lowering.constant(`${total.field}Of`, selector)}(${item})` : t.identifier(item);
  const error = lowering.name('error');
  lowering.loc = total.loc;
  // The error waits until the total is read. A total that has failed is left alone, as throwing is slow.
  return statements`
    if (!${field()}.failure) {
      try {
        ${lowering.locate(expression`${field()}.add(${value})`)};
      } catch (${error}) {
        ${field()}.failure = [${error}];
      }
    }`;
}
