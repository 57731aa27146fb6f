// Whether a query, or a function that is passed to a method, runs there and then.
import * as t from '@babel/types';
import { asMethodCall, isCall, isMember, propertyName, withTypes } from '../../../ast/members.js';
import { parentOf, type Place } from '../../../ast/place.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { generatedAggregateOf } from '../../compiled.js';
import { CONSUMING_METHODS, LAZY_METHODS } from '../../methods.js';

/** Whether the query at `place` is run where it stands. */
export function isConsumed(place: Place): boolean {
  const parent = parentOf(withTypes(place));
  if (t.isSpreadElement(parent?.node)) return !t.isObjectExpression(parent.parent?.node);
  const method = isMember(parent?.node) && parent.key === 'callee' ? (propertyName(parent.node) ?? '') : '';
  return CONSUMING_METHODS.has(method) || (LAZY_METHODS.has(method) && isConsumed(parent!.parent!));
}

/** These are lazy on a query, and not on an array. */
export const isLazyOnQueries = (method: string): boolean => /^(map|filter|flatMap)$/.test(method);

/** `rows` for `rows.filter(f).map(g)`. */
export function startOfChain(written: t.Expression): t.Expression {
  const node = withoutTypes(written);
  const method = asMethodCall(node);
  return method && isLazyOnQueries(method.name) ? startOfChain(method.member.object) : node;
}

const arraySources = new WeakSet<t.Node>();

/** Lets a source count as harmless only if it is an array, so that the callbacks of its methods run at once. */
export const requireArray = (source: t.Expression): void => void arraySources.add(source);

export const mustBeArray = (source: t.Expression): boolean => arraySources.has(source);

/** Whether the function at `place` is only called before the call that it is passed to returns. */
export function isCalledAtOnce(place: Place): boolean {
  const argument = withTypes(place);
  const call = parentOf(argument);
  if (!isCall(call?.node) || argument.key !== 'arguments') return false;
  if (generatedAggregateOf(call.node)) return true;
  const method = asMethodCall(call.node);
  if (!method || argument.index !== 0) return false;
  if (!isLazyOnQueries(method.name)) return CONSUMING_METHODS.has(method.name);
  return isConsumed(call) || mustBeArray(startOfChain(method.member.object));
}
