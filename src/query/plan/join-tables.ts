import * as t from '@babel/types';
import { voidZero } from '../../ast/build.js';
import { isOuterJoin } from '../model.js';
import { isPlainPattern, mayHoldFresh } from './facts/freshness.js';
import type { Stretch } from './facts/stretches.js';
import type { Planning } from './planning.js';

/** Chooses the table of each join, and offers it to the query around. */
export function makeJoinTables({ steps }: Stretch, { site, state }: Planning): void {
  for (const step of steps) {
    if (step.kind !== 'join') continue;
    const { condition, source, binding, innerFilter } = step;
    const reuses = step.reuse ? [step.reuse] : [];
    const hasParts = condition.inner.filter(({ isKey }) => isKey).length > 1;
    const args = hasParts ? [voidZero(), t.newExpression(site.helper('$KeyParts'), [...reuses])] : [...reuses];
    step.creation = t.newExpression(site.helper(isOuterJoin(step) ? '$OuterJoinTable' : '$JoinTable'), args);
    const terms = [...condition.inner.map(({ value }) => value), ...(innerFilter ? [innerFilter.test] : [])];
    state.push({
      creation: step.creation,
      contents: [source.value, binding.pattern, ...terms],
      reuses,
      table: { makesObjects: mayHoldFresh(source.value) || !isPlainPattern(binding.pattern) },
    });
  }
}
