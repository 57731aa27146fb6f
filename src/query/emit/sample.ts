import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import type { Lowering } from './lowering.js';
import { declare, endsEarly, run, type EachLoop, type Op, type Segment } from './ops.js';

/** After a `take` or a later `from`, the size of the source says little about the number of rows. */
export function canSample({ ops }: Segment): boolean {
  const [{ origin, text }, ...rest] = ops as [EachLoop, ...Op[]];
  return origin === 'argument' && text !== undefined && !rest.some((op) => op.kind === 'each' || endsEarly(op));
}

/** Has a segment of a fused query make room for its rows, once the first items of its source show how many will come. */
export function sampleSource(segment: Segment, lowering: Lowering): void {
  if (!segment.makeRoom || !canSample(segment)) return;
  const [loop, ...rest] = segment.ops as [EachLoop, ...Op[]];
  const source = lowering.name('source');
  lowering.loc = loop.loc;
  const creation = lowering.construct('$SampledSource', loop.source, t.stringLiteral(loop.text!));
  segment.setup.push(declare('const', source, lowering.locate(creation)));
  const makeRoom = t.ifStatement(expression`${source}.endsSample()`, t.expressionStatement(segment.makeRoom(source)));
  segment.ops = [{ ...loop, source: expression`${source}.items`, text: undefined }, run([makeRoom]), ...rest];
}

/** Gives back the room in an array that no row has taken. Setting a length is slow, also to what it is. */
export const trimmed = (array: string, count: string): t.Statement[] =>
  statements`if (${count} < ${array}.length) ${array}.length = ${count};`;
