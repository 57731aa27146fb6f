import type * as t from '@babel/types';
import type { Step, StepKind } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { countClause } from './count-clause.js';
import { lowerSkip, lowerTake } from './counts.js';
import { lowerDistinct } from './distinct.js';
import { lowerFrom } from './from.js';
import { lowerGroup } from './group.js';
import { lowerJoin } from './join.js';
import { lowerLet, lowerSelect } from './let.js';
import { lowerSort } from './orderby.js';
import { lowerSkipWhile, lowerTakeWhile, lowerWhere } from './where.js';
import { lowerWindow } from './window.js';

const LOWERERS: { [Kind in StepKind]: (step: Step<Kind>, lowering: Lowering) => void } = {
  from: lowerFrom,
  let: lowerLet,
  select: lowerSelect,
  where: lowerWhere,
  orderby: lowerSort,
  join: lowerJoin,
  group: lowerGroup,
  window: lowerWindow,
  distinct: lowerDistinct,
  skip: lowerSkip,
  take: lowerTake,
  skipWhile: lowerSkipWhile,
  takeWhile: lowerTakeWhile,
};

/** Lowers the steps, and gives what stands for `result`. That expression must be evaluated exactly once for each row. */
export function lowerSteps(steps: readonly Step[], result: t.Expression, lowering: Lowering): t.Expression {
  for (const step of steps) {
    lowering.loc = step.loc;
    lowering.setUp(step.setup ?? []);
    countClause(step, lowering);
    if (step === steps.at(-1) && step.kind === 'select' && result.type === 'Identifier') return step.value;
    (LOWERERS[step.kind] as (step: Step, lowering: Lowering) => void)(step, lowering);
  }
  return result;
}
