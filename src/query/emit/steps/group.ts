import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import type { Step } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { run } from '../ops.js';
import { findBucket } from './key.js';
import { addItem, fieldsOf } from './running-total.js';

export function lowerGroup(step: Step<'group'>, lowering: Lowering): void {
  const item = lowering.hold('item', step.element);
  const groups = lowering.constant('groups', t.arrayExpression());
  const group = findBucket(step, 'group', (key) => newGroup(step, key, lowering), lowering, groups);
  const updates = step.totals?.flatMap((total) => addItem(total, group, item, lowering));
  lowering.add(run(updates ?? statements`${group}.items.push(${item});`));
  lowering.resumeFrom(step.binding.pattern, t.identifier(groups));
}

function newGroup({ totals, isPlain }: Step<'group'>, key: t.Expression, lowering: Lowering): t.Expression {
  if (!totals) return isPlain ? expression`{ key: ${key}, items: [] }` : lowering.construct('$Group', key);
  const fields = totals.flatMap((total) => fieldsOf(total, lowering));
  return t.objectExpression([t.objectProperty(t.identifier('key'), key), ...fields]);
}
