import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import type { Lowering } from './lowering.js';
import { declare, run, type EachLoop, type Op, type Segment } from './ops.js';
import { canSample, trimmed } from './sample.js';

/** The statements before and after all the loops. */
interface Around {
  before: t.Statement[];
  after: t.Statement[];
}

/** Adds the ops that put each row into an array. */
export function collectRows(row: t.Expression, lowering: Lowering): Around {
  const segment = lowering.segments.at(-1)!;
  const [first, ...rest] = segment.ops as [EachLoop, ...Op[]];
  const hasTake = lowering.segments.some(({ ops }) => ops.some(({ kind }) => kind === 'limit'));
  const keepsEachItem = first.origin === 'own' && rest.every(({ kind }) => kind === 'run') && !hasTake;
  if (keepsEachItem) return collectInPlace(row, segment, lowering);
  if (canSample(segment)) return collectWithRoom(row, lowering);
  const rows = lowering.name('rows');
  lowering.add(run(statements`${rows}.push(${row});`));
  return { before: statements`const ${rows} = [];`, after: statements`return ${rows};` };
}

/** Each item of an array that the query made itself gives one row, which can take its place. */
function collectInPlace(row: t.Expression, { setup, ops }: Segment, lowering: Lowering): Around {
  const loop = ops[0] as EachLoop;
  const isItem = t.isIdentifier(row) && t.isIdentifier(loop.pattern, { name: row.name });
  // A coverage tool needs code for the `select`, even if that changes nothing.
  if (isItem && ops.length === 1 && setup.length === 0 && !lowering.site.coverage) {
    lowering.segments.pop();
    return { before: [], after: [t.returnStatement(loop.source)] };
  }
  const [rows, count] = [lowering.name('rows'), lowering.name('count')];
  lowering.setUp([declare('const', rows, loop.source), ...statements`let ${count} = 0;`]);
  loop.source = t.identifier(rows);
  lowering.add(run(statements`${rows}[${count}++] = ${row};`));
  return { before: [], after: statements`return ${rows};` };
}

function collectWithRoom(row: t.Expression, lowering: Lowering): Around {
  const [rows, count] = [lowering.name('rows'), lowering.name('count')];
  // React Compiler would take an array that is passed along with a prop to be frozen too.
  lowering.makeRoomBy((source) => expression`${rows}.length = ${source}.roomFor(${count})`);
  lowering.add(run(statements`${rows}[${count}++] = ${row};`));
  return {
    before: statements`
      const ${rows} = [];
      let ${count} = 0;`,
    after: [...trimmed(rows, count), ...statements`return ${rows};`],
  };
}
