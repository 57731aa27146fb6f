// The functions that are passed to methods at the call site.
import * as t from '@babel/types';
import { expression } from '../ast/build.js';
import { isPrimitive } from '../ast/is-primitive.js';
import type { CallSite } from '../expansion/macro.js';
import { onlyReading } from './compiled.js';
import type { Argument, QueryModel } from './model.js';

/** Adds an argument of a method to those of the query. */
export function addArgument(model: QueryModel, argument: Omit<Argument, 'value'>, value: t.Node): Argument {
  model.arguments.push({ ...argument, value: value as t.Expression });
  return model.arguments.at(-1)!;
}

/** A call of a callback with `values`, and with the row's index unless the callback plainly ignores it. */
export function callWithIndex(
  model: QueryModel,
  { name, value }: Argument,
  values: t.Expression[],
  site: CallSite,
): t.Expression {
  const ignoresIndex =
    t.isArrowFunctionExpression(value) && value.params.length <= values.length && !t.isRestElement(value.params.at(-1));
  if (ignoresIndex) return t.callExpression(t.identifier(name), values);
  const counter = site.names.local('index');
  model.counters.push(counter);
  return t.callExpression(t.identifier(name), [...values, onlyReading(expression`${counter} += 1`)]);
}

/** The answer of a predicate, which must be no promise. */
export function settledAnswer(call: t.Expression, { value, text }: Argument, site: CallSite): t.Expression {
  if (t.isArrowFunctionExpression(value) && !value.async && isPrimitive(value.body)) return call;
  return onlyReading(t.callExpression(site.helper('$settled'), [call, t.stringLiteral(text)]));
}
