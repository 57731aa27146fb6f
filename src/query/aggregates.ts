// The aggregates that generated code totals by itself, with no group and so none of its methods in the bundle.
import * as t from '@babel/types';
import { expression } from '../ast/build.js';
import { asMethodCall } from '../ast/members.js';
import { become } from '../ast/rewrite.js';
import type { CallSite } from '../expansion/macro.js';
import { onlyReading } from './compiled.js';
import { textOf } from './user-text.js';

const TOTAL_CLASSES = {
  count: '$RunningCount',
  sum: '$RunningSum',
  average: '$RunningAverage',
  min: '$RunningMin',
  max: '$RunningMax',
} as const;

export type AggregateName = keyof typeof TOTAL_CLASSES;

export interface AggregateCall {
  call: t.CallExpression;
  name: AggregateName;
  selector?: t.Expression;
}

/** The parts of `receiver.sum(selector)` and the like. */
export function asAggregate(call: t.Node): AggregateCall | undefined {
  const name = asMethodCall(call)?.name ?? '';
  if (!t.isCallExpression(call) || !Object.hasOwn(TOTAL_CLASSES, name)) return undefined;
  const [selector, extra] = call.arguments;
  if (extra || (selector && !t.isExpression(selector))) return undefined;
  return { call, name: name as AggregateName, selector };
}

/** The same, without a `count` whose predicate may turn out to be `undefined`, which counts falsy items too. */
export function asPlainAggregate(call: t.Node): AggregateCall | undefined {
  const aggregate = asAggregate(call);
  return aggregate?.name === 'count' && aggregate.selector && !t.isFunction(aggregate.selector) ? undefined : aggregate;
}

export const totalClass = (name: AggregateName, site: CallSite): t.Identifier => site.helper(TOTAL_CLASSES[name]);

/** `text` names the aggregate in an error. */
export const newTotal = (name: AggregateName, text: string, site: CallSite): t.Expression =>
  t.newExpression(totalClass(name, site), [t.stringLiteral(text)]);

/** Whether a group adds the plain numbers of this running total by itself, in fields that are named after the total. */
export const addsInPlace = (name: AggregateName): boolean => name === 'sum' || name === 'average';

/** Makes the call an aggregate of the array `items`. */
export function totalItems({ call, name, selector }: AggregateCall, items: t.Expression, site: CallSite): void {
  if (name === 'count' && !selector) return become(call, expression`${items}.length`);
  const total = onlyReading(newTotal(name, textOf(call, site.file), site));
  const replacement = t.callExpression(site.helper('$totalOf'), [items, total, ...(selector ? [selector] : [])]);
  become(call, onlyReading(replacement, { name, hasSelector: !!selector }));
}
