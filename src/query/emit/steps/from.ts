import * as t from '@babel/types';
import { isArgument, type Step } from '../../model.js';
import type { Lowering } from '../lowering.js';

export function lowerFrom({ binding: { pattern }, source, text, loc }: Step<'from'>, lowering: Lowering): void {
  const loop = { kind: 'each', pattern, text, loc } as const;
  if (isArgument(source)) lowering.add({ ...loop, origin: 'argument', source: t.identifier(source.name) });
  else lowering.add({ ...loop, origin: 'row', source });
}
