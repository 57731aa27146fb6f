import * as t from '@babel/types';
import { parentOf, type Place } from './place.js';
import { isAssigned } from './references.js';
import { isTransparent, withoutTypes } from './without-types.js';

export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression;

export const isMember = (node: t.Node | null | undefined): node is Member =>
  t.isMemberExpression(node) || t.isOptionalMemberExpression(node);

export const isCall = (node: t.Node | null | undefined): node is Call =>
  t.isCallExpression(node) || t.isOptionalCallExpression(node);

/** `name` for `object.name`. */
export function propertyName({ computed, property }: Member): string | undefined {
  return !computed && t.isIdentifier(property) ? property.name : undefined;
}

/** `a.b.c` for a name followed by property reads. */
export function pathText(written: t.Node): string | undefined {
  const node = withoutTypes(written);
  if (t.isIdentifier(node)) return node.name;
  if (t.isThisExpression(node)) return 'this';
  const [object, name] = isMember(node) ? [pathText(node.object), propertyName(node)] : [];
  return object && name && `${object}.${name}`;
}

export interface MethodUse {
  call: Call;
  member: Member;
  name: string;
}

/** The parts of `object.name(…)`. */
export function asMethodCall(call: t.Node): MethodUse | undefined {
  if (!isCall(call) || !isMember(call.callee)) return undefined;
  const name = propertyName(call.callee);
  return name === undefined ? undefined : { call, member: call.callee, name };
}

/** `place` with the parentheses and type operators around it. */
export function withTypes(place: Place): Place {
  const parent = parentOf(place);
  return isTransparent(parent?.node) ? withTypes(parent!) : place;
}

/** The member expression whose object stands at `object`. */
export function memberOn(object: Place): Place<Member> | undefined {
  const inner = withTypes(object);
  const member = parentOf(inner);
  return isMember(member?.node) && inner.key === 'object' ? (member as Place<Member>) : undefined;
}

/** The method call whose receiver stands at `receiver`. */
export function callOn(receiver: Place): (MethodUse & { place: Place }) | undefined {
  const member = memberOn(receiver);
  const place = member?.key === 'callee' ? parentOf(member) : undefined;
  const use = place && asMethodCall(place.node);
  return use && { ...use, place };
}

/** Whether a member is only read: not called, assigned or deleted. */
export function isOnlyRead(member: Place): boolean {
  const { key } = withTypes(member);
  const isDeleted = t.isUnaryExpression(parentOf(withTypes(member))?.node, { operator: 'delete' });
  return key !== 'callee' && key !== 'tag' && !isDeleted && !isAssigned(member);
}

/** The place of `object.name`, if that is only read. */
export function readOf(object: Place, name: string): Place<Member> | undefined {
  const member = memberOn(object);
  return member && propertyName(member.node) === name && isOnlyRead(member) ? member : undefined;
}
