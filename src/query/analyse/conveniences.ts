// What query text may write on a group or on the matches of a join, though the object itself does not have it.
import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { asMethodCall, isMember, isOnlyRead, propertyName, type Member, type MethodUse } from '../../ast/members.js';
import { parentOf, walk, type Place } from '../../ast/place.js';
import { generatedCopy, wrap } from '../../ast/rewrite.js';
import { withoutTypes } from '../../ast/without-types.js';
import type { CallSite } from '../../expansion/macro.js';
import { asPlainAggregate, totalItems } from '../aggregates.js';
import { onlyReading } from '../compiled.js';
import { ARRAY_METHODS, isQueryMethod } from '../methods.js';
import { holdingOf } from './holdings.js';

/** The code of a subquery is met again as a part of the clause around it. */
const done = new WeakSet<t.Node>();

export function addConveniences(root: Place, site: CallSite): void {
  // The tree is read whole before it is changed, since a change hides what a node holds.
  const changes: (() => void)[] = [];
  walk(root, (place) => {
    const { node } = place;
    if (!node.extra?.fromText) return;
    const method = asMethodCall(node);
    if (method && isQueryMethod(method.name) && !ARRAY_METHODS.has(method.name)) {
      if (holdingOf(method.member.object, place) === 'matches') changes.push(() => lendMethod(method, site));
    } else if (isMember(node) && propertyName(node) === 'length' && isOnlyRead(place) && !done.has(node.object)) {
      done.add(node.object);
      const holding = holdingOf(node.object, place);
      if (holding === 'group' || holding === 'window') changes.push(() => countItems(node));
      else if (!holding && mayBeGroup(node, place)) changes.push(() => fallBackOnGroup(node));
    }
  });
  for (const change of changes.reverse()) change();
}

/** Lets the pattern of a group take its `length`. */
export function readLengthOfGroup(pattern: t.Node): void {
  for (const property of t.isObjectPattern(pattern) ? pattern.properties : []) {
    if (!t.isObjectProperty(property, { computed: false }) || !t.isIdentifier(property.key, { name: 'length' }))
      continue;
    Object.assign(property, { key: t.identifier('$groupLength'), shorthand: false });
  }
}

function countItems(length: Member): void {
  const items = t.identifier('items');
  length.object = t.isMemberExpression(length)
    ? t.memberExpression(length.object, items)
    : t.optionalMemberExpression(length.object, items, false, length.optional);
  if (length.optional) length.optional = false;
}

/** A name may hold a group from anywhere. The rest of an optional chain must stay in one piece with its start. */
function mayBeGroup(length: Member, place: Place): boolean {
  const continuesChain = t.isOptionalMemberExpression(length) && /^Optional/.test(parentOf(place)?.node.type ?? '');
  return t.isIdentifier(withoutTypes(length.object)) && !continuesChain;
}

function fallBackOnGroup(length: Member): void {
  const ofGroup = { ...generatedCopy(length), property: t.identifier('$groupLength') };
  wrap(length, (own) => t.conditionalExpression(expression`${own} === void 0`, ofGroup, generatedCopy(own)));
}

function lendMethod({ call, member }: MethodUse, site: CallSite): void {
  const matches = member.object;
  const aggregate = asPlainAggregate(call);
  if (aggregate) return totalItems(aggregate, matches, site);
  member.object = onlyReading(expression`${site.helper('$withMethods')}(${matches})`);
}
