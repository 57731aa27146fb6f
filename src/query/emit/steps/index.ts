import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import { unnamed } from '../../../expansion/temporaries.js';
import type { QueryModel, Step, StepKind } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { bind, guard } from '../ops.js';
import { lowerGroup } from './group.js';
import { lowerJoin } from './join.js';
import { hasFixedParts, holdKey } from './key.js';
import { lowerSort } from './sort.js';

const LOWERERS: { [K in StepKind]: (step: Step<K>, lowering: Lowering) => void } = {
  from({ binding: { pattern }, source, loc }, lowering) {
    const from = 'role' in source ? { source: t.identifier(source.name), argument: source } : { source };
    lowering.add({ kind: 'each', pattern, loc, ...from });
  },
  let({ binding, value }, lowering) {
    lowering.add(bind(binding.pattern, value));
  },
  select({ binding, value }, lowering) {
    lowering.add(
      bind(
        binding.pattern,
        lowering.isAsync && !t.isAwaitExpression(value) ? t.awaitExpression(value) : unnamed(value),
      ),
    );
  },
  where({ condition }, lowering) {
    lowering.add(guard(lowering.settled(condition)));
  },
  orderby: lowerSort,
  join: lowerJoin,
  group: lowerGroup,
  distinct({ key }, lowering) {
    const seen = lowering.name('seen');
    lowering.setUp(statements`const ${seen} = new ${lowering.site.helper('$KeyTable')}();`);
    const lookup = hasFixedParts(key) ? holdKey(key, seen, lowering).lookup : [lowering.settled(key)];
    lowering.add(guard(lowering.locate(expression`${seen}.isNew(${lookup})`)));
  },
  skip({ count }, lowering) {
    lowering.add(guard(expression`(${count.name} -= 1) < 0`));
  },
  take({ count }, lowering) {
    lowering.add({ kind: 'limit', counter: count.name });
  },
};

/** Lowers the steps, and gives what the query yields. That expression must be evaluated exactly once for each row. */
export function lowerSteps({ steps, result }: QueryModel, lowering: Lowering): t.Expression {
  const last = steps.at(-1)!;
  const inlined = last.kind === 'select' ? last : undefined;
  for (const step of steps) {
    lowering.loc = step.loc;
    if (step !== inlined) (LOWERERS[step.kind] as (step: Step, lowering: Lowering) => void)(step, lowering);
  }
  return inlined?.value ?? result;
}
