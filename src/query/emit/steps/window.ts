import * as t from '@babel/types';
import { expression, statements, voidZero } from '../../../ast/build.js';
import type { Step } from '../../model.js';
import { namesOf, packed, type Lowering } from '../lowering.js';
import { bind, run } from '../ops.js';
import { findBucket } from './key.js';

export function lowerWindow(
  { value, key, reuse, carried, binding, isPlain }: Step<'window'>,
  lowering: Lowering,
): void {
  const newPartition = (partitionKey: t.Expression): t.Expression => lowering.construct('$Partition', partitionKey);
  const item = lowering.hold('value', value);
  const partition = key
    ? findBucket({ key, reuse }, 'partition', newPartition, lowering)
    : lowering.constant('partition', newPartition(voidZero()));
  const partitions = lowering.constant('partitionOfEachRow', t.arrayExpression());
  lowering.add(
    run(statements`
      ${partition}.items.push(${item});
      ${partitions}.push(${partition});`),
  );

  const row = carried.length > 0 ? packed(namesOf(carried)) : undefined;
  const rows = row && lowering.constant('windowRows', t.arrayExpression());
  if (rows) lowering.add(run(statements`${rows}.push(${row.value});`));

  const own = lowering.name('ownPartition');
  lowering.resumeFrom(t.identifier(own), t.identifier(partitions));
  if (rows) {
    const index = lowering.name('rowIndex');
    lowering.setUp(statements`let ${index} = 0;`);
    lowering.add(bind(row.pattern, expression`${rows}[${index}]`), run(statements`${index} += 1;`));
  }
  lowering.add(bind(binding.pattern, lowering.construct(isPlain ? '$WindowRow' : '$Window', t.identifier(own))));
}
