import * as t from '@babel/types';
import { parentOf, walk, type Place } from './place.js';
import { detachedPlace, isDeferred, scopeOf } from './scope.js';

export type Reference = Place<t.Identifier | t.JSXIdentifier>;

/** Whether this is a variable's name, rather than that of a property, a label or an HTML tag. */
export function isVariable(place: Place): place is Reference {
  const { node, key } = place;
  const parent = parentOf(place)?.node;
  if (node.type === 'JSXIdentifier') {
    if (parent?.type === 'JSXMemberExpression') return key === 'object' && node.name !== 'this';
    return (t.isJSXOpeningElement(parent) || t.isJSXClosingElement(parent)) && !/^[a-z]|-/.test(node.name);
  }
  if (node.type !== 'Identifier') return false;
  switch (key) {
    case 'key':
    case 'property':
      return (parent as t.MemberExpression).computed === true;
    case 'label':
    case 'meta':
    case 'imported':
    case 'exported':
      return false;
    default:
      return parent?.type !== 'PrivateName' && !(parent?.type === 'TSEnumMember' && key === 'id');
  }
}

/** Each use in `node` of a variable that `node` does not declare. */
export function freeReferences(node: t.Node): Reference[] {
  const found: Reference[] = [];
  walk(detachedPlace(node), (place) => {
    if (isVariable(place) && !scopeOf(place, place.node.name)) found.push(place);
  });
  return found;
}

export function rename(reference: Reference, name: string): void {
  reference.node.name = name;
  const holder = reference.key === 'left' ? reference.parent?.parent : reference.parent;
  if (holder?.node.type !== 'ObjectProperty' || !holder.node.shorthand) return;
  holder.node.shorthand = false;
  // `{ __proto__ }` makes a property, but `{ __proto__: x }` would set the prototype.
  if (t.isIdentifier(holder.node.key, { name: '__proto__' })) {
    Object.assign(holder.node, { key: t.stringLiteral('__proto__'), computed: true });
  }
}

/** The outermost function or class member around `place` within its own tree, if any. */
export function closureAround(place: Place): Place | undefined {
  let closure: Place | undefined;
  for (let inner: Place | undefined = place; inner; inner = parentOf(inner)) {
    if (!inner.detached && isDeferred(inner)) closure = inner.parent;
  }
  return closure;
}

/** Whether the expression at `place` is assigned to, as in `x = 1`, `x++` or `[x] = pair`. */
export function isAssigned(place: Place): boolean {
  const parent = parentOf(place);
  switch (parent?.node.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return place.key === 'left';
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'ObjectProperty':
      return place.key === 'value' && parent.parent?.node.type === 'ObjectPattern';
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'ParenthesizedExpression':
      return isAssigned(parent);
    default:
      return false;
  }
}

export type Suspension = t.AwaitExpression | t.YieldExpression;

/** Each `await` and `yield` in `node` that belongs to the function around it. */
export function suspensionsIn(node: t.Node): Suspension[] {
  const found: Suspension[] = [];
  walk(detachedPlace(node), (place) => {
    if (isDeferred(place)) return false;
    if (place.node.type === 'AwaitExpression' || place.node.type === 'YieldExpression') found.push(place.node);
    return true;
  });
  return found;
}
