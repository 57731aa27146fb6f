import * as t from '@babel/types';
import { expression, statements, voidZero } from '../../ast/build.js';
const MOST_RESERVED = 0xffffff;
import type { FinalMethod } from '../analyse/consumer.js';
import type { AggregateName, QueryModel } from '../model.js';
import { addArgument, callWithIndex } from '../plan/lazy-calls.js';
import type { Lowering } from './lowering.js';
import { declare, guard, isLoop, run, type EachLoop } from './ops.js';
import { reserveRoom } from './reserve.js';
import { newTotal } from './steps/group.js';

export interface SinkContext {
  model: QueryModel;
  lowering: Lowering;
  /** What the query yields. A sink adds ops that evaluate it once. */
  row: t.Expression;
  /** The arguments of the consuming method. */
  args: t.Expression[];
}

/** The statements around all the loops of a fused query. */
export interface Sink {
  before?: t.Statement[];
  after?: t.Statement[];
}

function toArray({ model, lowering, row }: SinkContext): Sink {
  const [rows, count] = [lowering.name('rows'), lowering.name('count')];
  const { ops } = lowering.segments.at(-1)!;
  const first = ops[0] as EachLoop;
  const store = (before: t.Statement[]): Sink => {
    lowering.add(run(statements`${rows}[${count}++] = ${row};`));
    return {
      before: [...before, ...statements`let ${count} = 0;`],
      after: statements`
        if (${count} < ${rows}.length) ${rows}.length = ${count};
        return ${rows};`,
    };
  };

  const empty = statements`const ${rows} = [];`;
  if (reserveRoom(lowering, (samples) => expression`${rows}.length += ${samples} * ${count} & ${hex(MOST_RESERVED)}`)) {
    return store(empty);
  }
  // Sorted rows are the query's own array. If each gives at most one row, that can take its place.
  if (first.own === 'sorted' && !ops.slice(1).some(isLoop) && !model.steps.some(({ kind }) => kind === 'take')) {
    lowering.setUp([declare('const', rows, first.source)]);
    first.source = t.identifier(rows);
    return store([]);
  }
  lowering.add(run(statements`${rows}.push(${row});`));
  return { before: empty, after: statements`return ${rows};` };
}

const hex = (value: number): t.Expression =>
  Object.assign(t.numericLiteral(value), { extra: { rawValue: value, raw: `0x${value.toString(16)}` } });

/** The row, through the method's optional selector. `undefined` means none, and `absent` then stands for its answer. */
function selected({ model, lowering, row, args: [selector] }: SinkContext, absent?: t.Expression): t.Expression {
  if (!selector) return row;
  const isWritten = t.isFunction(selector);
  const { name } = addArgument(model, lowering.name('select'), selector, 'value');
  if (isWritten) return expression`${name}(${row})`;
  lowering.checks.push(...statements`if (${name} !== void 0) ${lowering.site.helper('$callable')}(${name});`);
  const held = lowering.hold('row', row);
  return expression`${name} ? ${name}(${held}) : ${absent ?? held}`;
}

function count(context: SinkContext): Sink {
  const { lowering, row, args } = context;
  const total = lowering.name('count');
  if (args.length > 0) lowering.add(guard(selected(context, t.booleanLiteral(true))));
  else lowering.hold('row', row);
  lowering.add(run(statements`${total}++;`));
  return { before: statements`let ${total} = 0;`, after: statements`return ${total};` };
}

const aggregate =
  (name: AggregateName) =>
  (context: SinkContext): Sink => {
    const { lowering } = context;
    const total = lowering.name(name);
    lowering.add(run([lowering.locate(statements`${total}.add(${selected(context)});`[0])]));
    return {
      before: [declare('const', total, newTotal(name, lowering))],
      after: statements`return ${total}.result();`,
    };
  };

/** A call of the method's callback, as the standard iterator helpers make it. */
function callback({ model, lowering, args }: SinkContext, hint: string, values: t.Expression[]): t.Expression {
  const { names } = lowering.site;
  return callWithIndex(model, addArgument(model, names.local(hint), args[0], 'function'), values, names);
}

function stopAt(test: t.Expression, found: t.Expression, otherwise: t.Expression, lowering: Lowering): Sink {
  lowering.add(guard(test), run([t.returnStatement(found)]));
  return { after: [t.returnStatement(otherwise)] };
}

export const SINKS: Record<FinalMethod, (context: SinkContext) => Sink> = {
  toArray,
  collect: toArray,
  count,
  sum: aggregate('sum'),
  average: aggregate('average'),
  min: aggregate('min'),
  max: aggregate('max'),
  first({ lowering, row }) {
    lowering.add(run([t.returnStatement(row)]));
    return {};
  },
  some(context) {
    const test = callback(context, 'test', [context.row]);
    return stopAt(test, t.booleanLiteral(true), t.booleanLiteral(false), context.lowering);
  },
  every(context) {
    const test = t.unaryExpression('!', callback(context, 'test', [context.row]));
    return stopAt(test, t.booleanLiteral(false), t.booleanLiteral(true), context.lowering);
  },
  find(context) {
    const row = context.lowering.hold('row', context.row);
    return stopAt(callback(context, 'test', [t.identifier(row)]), t.identifier(row), voidZero(), context.lowering);
  },
  forEach(context) {
    context.lowering.add(run([t.expressionStatement(callback(context, 'visit', [context.row]))]));
    return {};
  },
  reduce(context) {
    const { model, lowering, row, args } = context;
    const total = lowering.name('total');
    lowering.add(run(statements`${total} = ${callback(context, 'reduce', [t.identifier(total), row])};`));
    addArgument(model, total, args[1], 'value');
    return { after: statements`return ${total};` };
  },
};
