import { unnamed } from '../../../expansion/temporaries.js';
import type { Step } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { bind } from '../ops.js';

export function lowerLet({ binding, value }: Step<'let'>, lowering: Lowering): void {
  lowering.add(bind(binding.pattern, value));
}

export function lowerSelect({ binding, value }: Step<'select'>, lowering: Lowering): void {
  lowering.add(bind(binding.pattern, unnamed(lowering.awaited('selected', value))));
}
