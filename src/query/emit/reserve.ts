import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import { globalArray } from '../../expansion/finish.js';
import type { Lowering } from './lowering.js';
import { run, type EachLoop } from './ops.js';

/** The source rows after which the size of the output is estimated. */
const SAMPLE_ROWS = 8192;
/** A little under the sample, so that the estimate errs on the high side: falling short costs a copy of the whole. */
const SAMPLE_DIVISOR = 7500;

/**
 * A large array that grows row by row is copied again and again into fresh memory, which can cost more than the query.
 * Room for the whole source would cost a selective filter even more. So a segment over an argument reads a sample, and
 * then calls `makeRoom` once, with the number of such samples in the source. Gives whether it will.
 */
export function reserveRoom(lowering: Lowering, makeRoom: (samples: t.Expression) => t.Expression): boolean {
  const { ops } = lowering.segments.at(-1)!;
  const source = (ops[0] as EachLoop).argument?.name;
  // After a `take` or a later `from`, the size of the source says little about the output.
  if (!source || lowering.isAsync || ops.slice(1).some(({ kind }) => kind === 'limit' || kind === 'each')) return false;

  const read = lowering.name('read');
  const check = t.ifStatement(
    expression`++${read} === ${t.numericLiteral(SAMPLE_ROWS)} && ${globalArray()}.isArray(${source})`,
    t.expressionStatement(makeRoom(expression`${source}.length / ${t.numericLiteral(SAMPLE_DIVISOR)}`)),
  );
  t.addComment(check, 'leading', ' Makes room for the rows to come, judging by the first.', true);
  lowering.setUp(statements`let ${read} = 0;`);
  ops.splice(1, 0, run([check]));
  return true;
}
