import * as t from '@babel/types';
import { statements } from '../../ast/build.js';
import type { Lowering } from './lowering.js';
import { declare, endsEarly, run, type EachLoop, type Op } from './ops.js';

/** The statements before and after all the loops. */
interface Around {
  before: t.Statement[];
  after: t.Statement[];
}

/** Adds the ops that put each row into an array. */
export function collectRows(row: t.Expression, lowering: Lowering): Around {
  const rows = lowering.name('rows');
  const [first, ...rest] = lowering.segments.at(-1)!.ops as [EachLoop, ...Op[]];
  const after = statements`return ${rows};`;
  const hasTake = lowering.segments.some(({ ops }) => ops.some(({ kind }) => kind === 'limit'));
  // If each item of the query's own array gives one row, that can take its place.
  if (first.origin === 'own' && rest.every(({ kind }) => kind === 'run') && !hasTake) {
    const count = lowering.name('count');
    lowering.setUp([declare('const', rows, first.source), ...statements`let ${count} = 0;`]);
    first.source = t.identifier(rows);
    lowering.add(run(statements`${rows}[${count}++] = ${row};`));
    return { before: [], after };
  }
  // A plain filter makes no room, so that its code stays short and needs no further helper.
  const isJoin = rest.some(({ kind }) => kind === 'matches') && !rest.some((op) => op.kind === 'each' || endsEarly(op));
  if (first.origin === 'argument' && isJoin) return collectWithRoom(rows, row, lowering);
  lowering.add(run(statements`${rows}.push(${row});`));
  return { before: statements`const ${rows} = [];`, after };
}

function collectWithRoom(rows: string, row: t.Expression, lowering: Lowering): Around {
  const { site } = lowering;
  const { ops } = lowering.segments.at(-1)!;
  const source = t.cloneNode((ops[0] as EachLoop).source);
  const [count, read] = [lowering.name('count'), lowering.name('read')];
  // React Compiler would take an array that is passed along with a prop to be frozen too.
  const makeRoom = statements`
    if (++${read} === ${site.helper('$SAMPLE_SIZE')}) ${rows}.length = ${site.helper('$roomFor')}(${count}, ${source});`;
  ops.splice(1, 0, run(makeRoom));
  lowering.add(run(statements`${rows}[${count}++] = ${row};`));
  return {
    before: statements`
      const ${rows} = [];
      let ${count} = 0;
      let ${read} = 0;`,
    after: statements`
      if (${count} < ${rows}.length) ${rows}.length = ${count};
      return ${rows};`,
  };
}
