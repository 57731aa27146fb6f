import * as t from '@babel/types';
import { expression, statements, voidZero } from '../../../ast/build.js';
import type { Step } from '../../model.js';
import { namesOf, packed, type Lowering } from '../lowering.js';
import { bind, run } from '../ops.js';
import { trimmed } from '../sample.js';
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
  const row = carried.length > 0 ? packed(namesOf(carried)) : undefined;
  const rows = row && lowering.constant('windowRows', t.arrayExpression());
  const size = lowering.name('windowSize');
  lowering.setUp(statements`let ${size} = 0;`);
  lowering.add(run(statements`${partition}.items.push(${item});`));
  if (rows) lowering.add(run(statements`${rows}[${size}] = ${row.value};`));
  lowering.add(run(statements`${partitions}[${size}++] = ${partition};`));
  lowering.makeRoomBy((source) => {
    const enlarge = expression`${partitions}.length = ${source}.roomFor(${size})`;
    return rows ? expression`${rows}.length = ${enlarge}` : enlarge;
  });

  const own = lowering.name('ownPartition');
  lowering.resumeFrom(t.identifier(own), t.identifier(partitions));
  lowering.setUp(trimmed(partitions, size));
  if (rows) {
    const index = lowering.name('rowIndex');
    lowering.setUp(statements`let ${index} = 0;`);
    lowering.add(bind(row.pattern, expression`${rows}[${index}]`), run(statements`${index} += 1;`));
  }
  lowering.add(bind(binding.pattern, lowering.construct(isPlain ? '$WindowRow' : '$Window', t.identifier(own))));
}
