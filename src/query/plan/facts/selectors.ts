// The selector of an aggregate may run earlier than it is written, or once for many rows, if that gives the same answers.
import * as t from '@babel/types';
import { expression } from '../../../ast/build.js';
import { declaredValue } from '../../../ast/constants.js';
import { isMember, propertyName } from '../../../ast/members.js';
import { walk, type Place } from '../../../ast/place.js';
import { closureAround, freeReferences, isVariable } from '../../../ast/references.js';
import { detachedPlace, scopeOf } from '../../../ast/scope.js';
import type { Planning } from '../planning.js';
import { Changes, fileFactsAt } from './file-changes.js';
import { freeNames, rowCodeOf } from './row-code.js';
import { mayHaveQuietConsumer } from './stretches.js';

/** Visits `node`, and the functions of the file that it names. */
function walkWithCallees(node: t.Node, place: Place, enter: (place: Place) => void, seen = new Set<t.Node>()): void {
  if (seen.has(node)) return;
  seen.add(node);
  walk(detachedPlace(node), enter);
  for (const name of freeNames(node)) {
    const declared = declaredValue(place, name);
    if (declared && t.isFunction(declared.node)) walkWithCallees(declared.node, declared, enter, seen);
  }
}

/** What the query's own text and its consumer change. */
function ownChanges({ model, consumer, site }: Planning): Changes {
  const changes = new Changes();
  const ofConsumer =
    consumer?.kind === 'loop'
      ? [consumer.place.node.body]
      : consumer?.kind === 'method'
        ? consumer.place.node.arguments
        : [];
  const callbacks = model.arguments.filter(({ role }) => role === 'function').map(({ value }) => value);
  const note = (place: Place): void => void (place.node.loc && changes.note(place));
  const seen = new Set<t.Node>();
  for (const node of [...model.steps.flatMap(rowCodeOf), ...callbacks, ...ofConsumer])
    walkWithCallees(node, site.place, note, seen);
  return changes;
}

/** A name from around the query, as in `totals[row.id] = …`, is taken for no item. */
function mayBeItem(place: Place, { model, consumer }: Planning): boolean {
  const { node } = place;
  if (!t.isIdentifier(node) || scopeOf(place, node.name) || model.rangeNames.has(node.name)) return true;
  return consumer?.kind === 'loop' && node.name in t.getBindingIdentifiers(consumer.place.node.left);
}

/** Whether the file shows a way in which something that `selector` reads could change while the query runs. */
function mayChange(selector: t.Expression, planning: Planning): boolean {
  const { model, consumer, site } = planning;
  const isQuiet = !model.isAsync && consumer && mayHaveQuietConsumer(planning);
  const facts = fileFactsAt(site.place);
  const own = ownChanges(planning);
  const changes = [own, isQuiet ? facts.ofSources : facts.repeated];
  const changesAnyField = own.unnamedTargets.some((target) => mayBeItem(target, planning));
  let isChanged = false;
  walkWithCallees(selector, site.place, (place) => {
    const { node, key } = place;
    const isKey = key === 'key' && t.isObjectPattern(place.parent?.parent?.node) && t.isIdentifier(node);
    if (isMember(node) || isKey) {
      const name = isMember(node) ? propertyName(node) : (node as t.Identifier).name;
      isChanged ||=
        changesAnyField || changes.some(({ properties }) => (name ? properties.has(name) : properties.size > 0));
    } else if (isVariable(place) && !scopeOf(place, place.node.name)) {
      isChanged ||= changes.some(({ variables }) => variables.has(place.node.name));
    }
  });
  return isChanged;
}

/** Whether the selector of the aggregate at `call` can stand before the query's loops. */
export function isMovable(selector: t.Expression, call: Place, planning: Planning): boolean {
  const { rangeNames } = planning.model;
  return (
    (t.isArrowFunctionExpression(selector) || t.isIdentifier(selector)) &&
    // A closure may run after the query has ended, when its selector may give other answers.
    !closureAround(call) &&
    freeReferences(selector).every(({ node }) => !rangeNames.has(node.name) && !scopeOf(call, node.name)) &&
    !mayChange(selector, planning)
  );
}

/** A selector that is given by name is looked up at each call, and `undefined` means none. */
export function asArrow(selector: t.Expression, method: string, { site }: Planning): t.Expression {
  if (!t.isIdentifier(selector)) return selector;
  const item = site.names.local('item');
  if (t.isFunction(declaredValue(site.place, selector.name)?.node))
    return expression`(${item}) => ${selector}(${item})`;
  const plain = method === 'count' ? t.booleanLiteral(true) : t.identifier(item);
  return expression`(${item}) => ${selector} === void 0 ? ${plain} : ${t.cloneNode(selector)}(${item})`;
}
