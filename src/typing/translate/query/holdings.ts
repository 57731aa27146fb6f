import * as t from '@babel/types';
import { asMethodCall } from '../../../ast/members.js';
import type { Place } from '../../../ast/place.js';
import { scopeOf } from '../../../ast/scope.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { resultOf } from '../../../query/analyse/holdings.js';
import type { Holding } from '../../../query/model.js';

/** The range variables in scope, each with what it is known to hold. */
export class RangeVariables extends Map<string, Holding | undefined> {}

export function isInQuery(place: Place | undefined): boolean {
  return place !== undefined && (place.declared instanceof RangeVariables || isInQuery(place.parent));
}

/** What `written` is known to give, by the compiler's rules. `place` says where its names resolve. */
export function holdingOf(written: t.Node, place: Place): Holding | undefined {
  const node = withoutTypes(written);
  if (t.isIdentifier(node)) {
    const declared = scopeOf(place, node.name)?.declared;
    return declared instanceof RangeVariables ? declared.get(node.name) : undefined;
  }
  const method = asMethodCall(node);
  return method && resultOf(holdingOf(method.member.object, place), method.name);
}
