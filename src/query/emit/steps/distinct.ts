import { expression } from '../../../ast/build.js';
import { hasFixedParts } from '../../key-parts.js';
import type { Step } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { guard } from '../ops.js';
import { holdKey } from './key.js';

export function lowerDistinct({ key, reuse }: Step<'distinct'>, lowering: Lowering): void {
  const hasParts = hasFixedParts(key);
  const seen = lowering.constant('seen', lowering.construct('$KeySet', hasParts ? undefined : reuse));
  const lookup = hasParts ? holdKey(key, reuse, lowering).lookup : lowering.settled(key);
  lowering.add(guard(lowering.locate(expression`${seen}.isNew(${lookup})`)));
}
