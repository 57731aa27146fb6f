import * as t from '@babel/types';
import { walk, type Place } from '../ast/place.js';
import { isVariable } from '../ast/references.js';
import { detachedPlace, isDeferred } from '../ast/scope.js';
import { macroError } from '../text/errors/index.js';
import { spanOf } from '../text/span.js';

/** The child of the nearest function or class member that holds `place`; `passes` says which ones to look through. */
function entryOf(place: Place, passes: (owner: t.Node) => boolean = () => false): Place | undefined {
  for (let inner = place; inner.parent; inner = inner.parent) {
    if (isDeferred(inner) && !passes(inner.parent.node)) return inner;
  }
  return undefined;
}

function isInside(place: Place | undefined, type: t.Node['type']): boolean {
  while (place && place.node.type !== type) place = place.parent;
  return place !== undefined;
}

/** Gives `undefined` at the top level of the file. */
function canSuspend(place: Place, kind: 'async' | 'generator'): boolean | undefined {
  const entry = entryOf(place);
  if (!entry) return isInside(place, 'TSModuleBlock') ? false : undefined;
  return entry.key === 'body' && (entry.parent!.node as t.Function)[kind] === true;
}

/** Marks the functions that a toolkit macro has put around its captures, which the user cannot make `async`. */
export function markWrappers(expansion: t.Node): void {
  walk(detachedPlace(expansion), (place) => {
    const owner = place.parent!.node;
    if (isDeferred(place) && !owner.extra?.fromText) owner.extra = { ...owner.extra, wrapsCapture: true };
  });
}

const isWrapped = (place: Place): boolean => entryOf(place)?.parent!.node.extra?.wrapsCapture === true;

function isInDerivedConstructor(place: Place): boolean {
  const member = entryOf(place, t.isArrowFunctionExpression)?.parent;
  return (
    t.isClassMethod(member?.node, { kind: 'constructor' }) && !!(member.parent!.parent!.node as t.Class).superClass
  );
}

/** The function or class member that gives `place` its `this`. */
const ownerOfThis = (place: Place): t.Node | undefined => entryOf(place, t.isArrowFunctionExpression)?.parent?.node;

function declaresPrivate(place: Place | undefined, name: string): boolean {
  for (; place; place = place.parent) {
    if (place.node.type !== 'ClassBody') continue;
    if (
      place.node.body.some((member) => 'key' in member && t.isPrivateName(member.key) && member.key.id.name === name)
    ) {
      return true;
    }
  }
  return false;
}

/** Refuses macro text that parses on its own but is not allowed where its call site stands. */
export function checkContext(place: Place, allowsTopLevelAwait: boolean): void {
  const { node } = place;
  const at = spanOf(node);
  const refuse = (what: string, where: string): never => {
    throw macroError('not-available-here', at, what, where);
  };
  if (node.type === 'AwaitExpression') {
    if (!(canSuspend(place, 'async') ?? allowsTopLevelAwait))
      throw macroError('await-not-allowed', at, isWrapped(place));
  } else if (node.type === 'YieldExpression') {
    if (!canSuspend(place, 'generator')) throw macroError('yield-not-allowed', at, isWrapped(place));
  } else if (node.type === 'PrivateName') {
    if (!declaresPrivate(place, node.id.name)) refuse(`#${node.id.name}`, 'in a class that declares it');
  } else if (node.type === 'Super') {
    const owner = ownerOfThis(place);
    if (place.key === 'callee' && !isInDerivedConstructor(place)) refuse('super()', 'in the constructor of a subclass');
    if (!owner || t.isFunctionExpression(owner) || t.isFunctionDeclaration(owner)) refuse('super', 'in a method');
  } else if (node.type === 'MetaProperty' && node.meta.name === 'new') {
    if (!ownerOfThis(place)) refuse('new.target', 'in a function');
  } else if (node.type === 'Identifier' && node.name === 'arguments' && isVariable(place)) {
    const owner = ownerOfThis(place);
    if (owner && !t.isFunction(owner)) refuse('arguments', 'in a function');
  }
}
