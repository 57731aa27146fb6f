import * as t from '@babel/types';
import { unwrapped } from '../../../ast/rewrite.js';
import { standsFor } from '../../../expansion/coverage/marks.js';
import { isOuterJoin, type Step } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { run } from '../ops.js';

/**
 * Lets a coverage tool count the rows that reach a clause whose own code does not tell: it has none, or has an argument,
 * which is evaluated even if no row comes.
 */
export function countClause(step: Step, lowering: Lowering): void {
  const loc = lowering.site.coverage && partToCount(step);
  if (loc) lowering.add(run([t.expressionStatement(standsFor(t.numericLiteral(0), loc))]));
}

function partToCount(step: Step): t.SourceLocation | null | undefined {
  const { loc } = step;
  if (!loc) return undefined;
  switch (step.kind) {
    case 'distinct':
    case 'orderby':
      return loc;
    case 'skip':
    case 'take':
      // The method of that name has run once it is called. Its position is that of its name alone.
      return (unwrapped(step.count.value).loc?.start.index ?? Infinity) < loc.end.index ? loc : undefined;
    case 'join':
      // An outer join gives rows without any. The terms of a condition are counted on their own.
      return isOuterJoin(step) ? undefined : { ...loc, end: (unwrapped(step.source.value).loc ?? loc).end };
    default:
      return undefined;
  }
}
