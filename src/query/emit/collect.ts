import * as t from '@babel/types';
import { statements } from '../../ast/build.js';
import type { Lowering } from './lowering.js';
import { declare, run, type EachLoop, type Op } from './ops.js';

/** Adds the ops that put each row into an array, and gives the statements before and after all the loops. */
export function collectRows(row: t.Expression, lowering: Lowering): { before: t.Statement[]; after: t.Statement[] } {
  const rows = lowering.name('rows');
  const [first, ...rest] = lowering.segments.at(-1)!.ops as [EachLoop, ...Op[]];
  const after = statements`return ${rows};`;
  const hasTake = lowering.segments.some(({ ops }) => ops.some(({ kind }) => kind === 'limit'));
  // Sorted rows are the query's own array. If each gives one row, that can take its place.
  if (first.origin === 'sorted' && rest.every(({ kind }) => kind === 'run') && !hasTake) {
    const count = lowering.name('count');
    lowering.setUp([declare('const', rows, first.source), ...statements`let ${count} = 0;`]);
    first.source = t.identifier(rows);
    lowering.add(run(statements`${rows}[${count}++] = ${row};`));
    return { before: [], after };
  }
  lowering.add(run(statements`${rows}.push(${row});`));
  return { before: statements`const ${rows} = [];`, after };
}
