import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import type { Step } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { guard, run } from '../ops.js';

export function lowerWhere({ condition }: Step<'where'>, lowering: Lowering): void {
  lowering.add(guard(lowering.settled(condition)));
}

export function lowerTakeWhile({ condition }: Step<'takeWhile'>, lowering: Lowering): void {
  lowering.add({ kind: 'stop', test: lowering.settled(condition) });
}

export function lowerSkipWhile({ condition }: Step<'skipWhile'>, lowering: Lowering): void {
  const isSkipping = lowering.name('isSkipping');
  const fails = t.unaryExpression('!', lowering.settled(condition));
  lowering.setUp(statements`let ${isSkipping} = true;`);
  lowering.add(
    run(statements`if (${isSkipping} && ${fails}) ${isSkipping} = false;`),
    guard(expression`!${isSkipping}`),
  );
}
