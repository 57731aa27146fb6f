import { expression } from '../../../ast/build.js';
import type { Step } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { guard } from '../ops.js';

export function lowerSkip({ count }: Step<'skip'>, lowering: Lowering): void {
  lowering.add(guard(expression`(${count.name} -= 1) < 0`));
}

export function lowerTake({ count }: Step<'take'>, lowering: Lowering): void {
  lowering.add({ kind: 'limit', counter: count.name });
}
