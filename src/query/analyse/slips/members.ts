// Habits from arrays, on things that are no arrays.
import * as t from '@babel/types';
import { callOn, isMember, memberOn, propertyName, withTypes, type Member } from '../../../ast/members.js';
import { parentOf, walk, type Place } from '../../../ast/place.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { macroError } from '../../../text/errors/index.js';
import { spanOf } from '../../../text/span.js';
import { isQueryMethod, LAZY_METHODS, WINDOW_METHODS } from '../../methods.js';
import type { Holding } from '../../model.js';
import { holdingOf } from '../holdings.js';

/** Checks each member of a query, group or window in a clause. */
export function checkMembers(root: Place): void {
  walk(root, (place) => {
    const { node } = place;
    if (!isMember(node) || !node.extra?.fromText) return;
    const holding = holdingOf(node.object, place);
    if (holding) checkMember(place as Place<Member>, holding);
  });
}

/** Checks what is done with a query where it stands. */
export function checkCallSite(query: Place): void {
  const call = callOn(query);
  if (call && LAZY_METHODS.has(call.name)) return checkCallSite(call.place);
  const member = memberOn(query);
  if (member) return checkMember(member, 'query');
  const place = withTypes(query);
  const parent = parentOf(place)?.node;
  const isTested = place.key === 'test' || t.isUnaryExpression(parent, { operator: '!' });
  if (isTested && !t.isSwitchCase(parent)) throw macroError('query-as-value', spanOf(query.node), 'condition');
}

function checkMember(place: Place<Member>, holding: Holding): void {
  const { property, computed } = place.node;
  if (holding === 'query' && propertyName(place.node) === 'length') throw macroError('query-length', spanOf(property));
  if (holding !== 'matches' && computed && t.isNumericLiteral(property)) {
    throw macroError('query-index', spanOf(property), holding, property.value);
  }
  if (isCompared(withTypes(place))) refuseMethod(place.node, holding);
}

/** Comparing with `undefined` or null asks whether there is such a method. */
function isCompared(place: Place): boolean {
  const parent = parentOf(place)?.node;
  if (!t.isBinaryExpression(parent)) return false;
  const other = place.key === 'left' ? parent.right : parent.left;
  return !t.isNullLiteral(other) && !t.isIdentifier(other, { name: 'undefined' }) && parent.operator !== 'instanceof';
}

export function refuseUncalledMethod(written: t.Node, place: Place): void {
  const node = withoutTypes(written);
  const holding = isMember(node) ? holdingOf(node.object, place) : undefined;
  if (holding) refuseMethod(node as Member, holding);
}

function refuseMethod(member: Member, holding: Holding): void {
  const name = propertyName(member) ?? '';
  if (isQueryMethod(name) || (holding === 'window' && WINDOW_METHODS.has(name))) {
    throw macroError('method-not-called', spanOf(member.property), name);
  }
}
