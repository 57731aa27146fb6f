import * as t from '@babel/types';
import { expression, statements, voidZero } from '../../ast/build.js';
import { newTotal, type AggregateName } from '../aggregates.js';
import type { FinalMethod } from '../analyse/consumer.js';
import { addArgument, callWithIndex, settledAnswer } from '../callbacks.js';
import type { Argument, QueryModel } from '../model.js';
import { collectRows } from './collect.js';
import type { Lowering } from './lowering.js';
import { declare, guard, run } from './ops.js';

export interface SinkContext {
  model: QueryModel;
  lowering: Lowering;
  /** What the query yields. A sink adds ops that evaluate it once. */
  row: t.Expression;
  /** The consuming method, and its arguments. */
  method: FinalMethod;
  args: t.Expression[];
}

/** The statements around all the loops of a fused query. */
export interface Sink {
  before?: t.Statement[];
  after?: t.Statement[];
}

function firstArgument({ model, lowering, method, args }: SinkContext, hint: string, role: Argument['role']): Argument {
  return addArgument(model, { name: lowering.name(hint), role, text: method }, args[0]);
}

/** The row, through the method's optional selector. `undefined` means none, and `absent` then stands for its answer. */
function selected(context: SinkContext, absent?: t.Expression): t.Expression {
  const { lowering, row, method, args } = context;
  if (args.length === 0) return row;
  const { name, value } = firstArgument(context, 'select', 'value');
  if (t.isFunction(value)) return expression`${name}(${row})`;
  const check = expression`${lowering.site.helper('$callable')}(${name}, ${t.stringLiteral(method)})`;
  lowering.checks.push(...statements`if (${name} !== void 0) ${check};`);
  const held = lowering.hold('row', row);
  return expression`${name} ? ${name}(${held}) : ${absent ?? held}`;
}

function count(context: SinkContext): Sink {
  const { model, lowering, row, args } = context;
  const total = lowering.name('count');
  if (args.length > 0) {
    const answer = selected(context, t.booleanLiteral(true));
    lowering.add(guard(lowering.locate(settledAnswer(answer, model.arguments.at(-1)!, lowering.site))));
  } else lowering.hold('row', row);
  lowering.add(run(statements`${total}++;`));
  return { before: statements`let ${total} = 0;`, after: statements`return ${total};` };
}

function aggregate(context: SinkContext): Sink {
  const { lowering, method } = context;
  const total = lowering.name(method);
  lowering.add(run([lowering.locate(statements`${total}.add(${selected(context)});`[0])]));
  return {
    before: [declare('const', total, newTotal(method as AggregateName, method, lowering.site))],
    after: statements`return ${total}.result();`,
  };
}

/** A call of the method's callback, as the standard iterator helpers make it. */
function callback(context: SinkContext, hint: string, values: t.Expression[]): t.Expression {
  return callWithIndex(context.model, firstArgument(context, hint, 'function'), values, context.lowering.site);
}

function predicate(context: SinkContext, row: t.Expression): t.Expression {
  const { model, lowering } = context;
  const call = callback(context, 'test', [row]);
  return lowering.locate(settledAnswer(call, model.arguments.at(-1)!, lowering.site));
}

function stopAt(test: t.Expression, found: t.Expression, otherwise: t.Expression, lowering: Lowering): Sink {
  lowering.add(guard(test), run([t.returnStatement(found)]));
  return { after: [t.returnStatement(otherwise)] };
}

function find(context: SinkContext): Sink {
  const row = context.lowering.hold('row', context.row);
  return stopAt(predicate(context, t.identifier(row)), t.identifier(row), voidZero(), context.lowering);
}

const toArray = ({ row, lowering }: SinkContext): Sink => collectRows(row, lowering);

export const SINKS: Record<FinalMethod, (context: SinkContext) => Sink> = {
  toArray,
  collect: toArray,
  count,
  sum: aggregate,
  average: aggregate,
  min: aggregate,
  max: aggregate,
  find,
  first(context) {
    if (context.args.length > 0) return find(context);
    context.lowering.add(run([t.returnStatement(context.row)]));
    return {};
  },
  some(context) {
    return stopAt(predicate(context, context.row), t.booleanLiteral(true), t.booleanLiteral(false), context.lowering);
  },
  every(context) {
    const test = t.unaryExpression('!', predicate(context, context.row));
    return stopAt(test, t.booleanLiteral(false), t.booleanLiteral(true), context.lowering);
  },
  forEach(context) {
    context.lowering.add(run([t.expressionStatement(callback(context, 'visit', [context.row]))]));
    return {};
  },
  reduce(context) {
    const { model, lowering, row, args } = context;
    const total = lowering.name('total');
    lowering.add(run(statements`${total} = ${callback(context, 'reduce', [t.identifier(total), row])};`));
    addArgument(model, { name: total, role: 'value', text: 'reduce' }, args[1]);
    return { after: statements`return ${total};` };
  },
};
