import * as t from '@babel/types';
import { declaredValue } from '../../ast/constants.js';
import { asMethodCall } from '../../ast/members.js';
import type { Place } from '../../ast/place.js';
import { scopeOf } from '../../ast/scope.js';
import { withoutTypes } from '../../ast/without-types.js';
import { compiledQueryOf } from '../compiled.js';
import { ARRAY_METHODS, LAZY_METHODS } from '../methods.js';
import type { Holding, RangeVariable } from '../model.js';
import { RangeScope } from './range-scope.js';

const ARRAY_COPIES = /^(map|filter|flatMap|concat|slice|flat|toSorted|toReversed)$/;

/** The range variable that `name` means at `place`, of this query or of one around it. */
export function rangeVariableAt(place: Place, name: string): RangeVariable | undefined {
  const declared = scopeOf(place, name)?.declared;
  return declared instanceof RangeScope ? declared.get(name) : undefined;
}

/** What `written` is known to give. `place` says where its names resolve. */
export function holdingOf(written: t.Node, place: Place): Holding | undefined {
  const node = withoutTypes(written);
  const compiled = compiledQueryOf(node);
  if (compiled) return compiled.consumer ? undefined : 'query';
  // Holes are assigned in a sequence that ends with their query.
  if (t.isSequenceExpression(node)) return holdingOf(node.expressions.at(-1)!, place);
  if (t.isIdentifier(node)) return rangeVariableAt(place, node.name)?.holds;
  const method = asMethodCall(node);
  return method && resultOf(holdingOf(method.member.object, place), method.name);
}

export function resultOf(receiver: Holding | undefined, method: string): Holding | undefined {
  if (receiver === 'matches' && ARRAY_COPIES.test(method)) return 'matches';
  if (receiver === 'matches' && ARRAY_METHODS.has(method)) return undefined;
  if (receiver === 'window' && (method === 'soFar' || method === 'frame')) return 'group';
  return receiver && LAZY_METHODS.has(method) ? 'query' : undefined;
}

/** What the items of a source are known to be. */
export function holdingOfItems(written: t.Node, place: Place): Holding | undefined {
  let node: t.Node | undefined = withoutTypes(written);
  if (t.isIdentifier(node)) node = declaredValue(place, node.name)?.node;
  if (t.isSequenceExpression(node)) node = node.expressions.at(-1);
  const compiled = node && compiledQueryOf(node);
  return compiled?.yieldsGroups && (compiled.consumer ?? 'toArray') === 'toArray' ? 'group' : undefined;
}
