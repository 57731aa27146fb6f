import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import type { Names } from '../../expansion/names.js';
import type { LazyCall } from '../analyse/consumer.js';
import type { Argument, QueryModel } from '../model.js';

export function addArgument(model: QueryModel, name: string, value: t.Node, role: Argument['role']): Argument {
  const argument = { name, value: value as t.Expression, role };
  model.arguments.push(argument);
  return argument;
}

/** A call of a callback with `values`, and with the row's index unless the callback plainly ignores it. */
export function callWithIndex(
  model: QueryModel,
  callback: Argument,
  values: t.Expression[],
  names: Names,
): t.Expression {
  const { value } = callback;
  const ignoresIndex =
    t.isArrowFunctionExpression(value) && value.params.length <= values.length && !t.isRestElement(value.params.at(-1));
  if (ignoresIndex) return t.callExpression(t.identifier(callback.name), values);
  const counter = names.local('index');
  model.counters.push(counter);
  return t.callExpression(t.identifier(callback.name), [...values, expression`${counter} += 1`]);
}

/** Turns `.take(n)`, `.map(f)` and the like at the call site into steps of the query. */
export function absorbLazyCalls(model: QueryModel, calls: readonly LazyCall[], names: Names): void {
  for (const { name, place } of calls) {
    const [value] = place.node.arguments;
    const { loc } = (place.node.callee as t.MemberExpression).property;
    if (name === 'take' || name === 'drop') {
      const count = addArgument(model, names.local(name), value, 'count');
      model.steps.push({ kind: name === 'take' ? 'take' : 'skip', count, loc });
      continue;
    }
    const callback = addArgument(model, names.local(name), value, 'function');
    const call = callWithIndex(model, callback, [t.cloneNode(model.result)], names);
    if (name === 'filter') model.steps.push({ kind: 'where', condition: call, loc });
    else {
      const row = names.local('row');
      model.steps.push({ kind: 'select', value: call, binding: { pattern: t.identifier(row), variables: [] }, loc });
      model.result = t.identifier(row);
    }
  }
}
