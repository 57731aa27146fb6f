// Which function an early return leaves is decided where it is written, before any macro has moved or inlined code.
import * as t from '@babel/types';
import { parentOf, type Place } from '../../ast/place.js';
import { isDeferred } from '../../ast/scope.js';
import { isTransparent, withoutTypes } from '../../ast/without-types.js';
import type { NoReturn } from '../../text/errors/early-return.js';
import type { EarlyReturn } from './marker.js';

/** The part of the nearest function or class member that holds `place`. */
export function entryAround(place: Place | undefined): Place | undefined {
  while (place && !isDeferred(place)) place = place.parent;
  return place;
}

/** Tells a function from all others, also after a macro has copied it. */
export function ownerId(owner: t.Node): symbol {
  owner.extra = { ownerId: Symbol(), ...owner.extra };
  return owner.extra.ownerId as symbol;
}

function isForEach(callee: t.Node): boolean {
  const node = withoutTypes(callee);
  if (!t.isMemberExpression(node) && !t.isOptionalMemberExpression(node)) {
    return t.isIdentifier(node, { name: 'forEach' });
  }
  if (node.computed) return t.isStringLiteral(node.property, { value: 'forEach' });
  return isForEach(t.isIdentifier(node.property, { name: 'call' }) ? node.object : node.property);
}

function isForEachCallback(place: Place): boolean {
  const parent = parentOf(place);
  if (isTransparent(parent?.node)) return isForEachCallback(parent);
  return place.key === 'arguments' && isForEach((parent!.node as t.CallExpression).callee);
}

/** Why the code at `entry`, a part of a function or of a class, cannot return a value. */
export function refusalAt(entry: Place): NoReturn | undefined {
  const owner = entry.parent!;
  const { node } = owner;
  if (t.isStaticBlock(node)) return 'static block';
  if (!t.isFunction(node)) return 'class field';
  if (entry.key === 'params') return 'parameter';
  if (node.generator) return 'generator';
  if (t.isMethod(node) && node.kind === 'constructor') return 'constructor';
  if (t.isMethod(node) && node.kind === 'set') return 'setter';
  return isForEachCallback(owner) ? 'forEach' : undefined;
}

export function ownerOf(place: Place): EarlyReturn['owner'] {
  const entry = entryAround(place);
  return entry ? (refusalAt(entry) ?? ownerId(entry.parent!.node)) : 'top level';
}
