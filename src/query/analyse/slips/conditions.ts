import * as t from '@babel/types';
import { isCall } from '../../../ast/members.js';
import type { Place } from '../../../ast/place.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { macroError } from '../../../text/errors/index.js';
import { spanOf } from '../../../text/span.js';
import { holdingOf, rangeVariableAt } from '../holdings.js';
import { refuseUncalledMethod } from './members.js';

/** Refuses a condition with a part that is true for every row. `place` says where its names resolve. */
export function checkCondition(written: t.Node, place: Place): void {
  const node = withoutTypes(written);
  // `query && query.some(…)` is a harmless habit.
  if (t.isLogicalExpression(node, { operator: '&&' }) && t.isIdentifier(node.left)) checkCondition(node.right, place);
  else if (t.isLogicalExpression(node)) for (const side of [node.left, node.right]) checkCondition(side, place);
  else if (t.isUnaryExpression(node, { operator: '!' })) checkCondition(node.argument, place);
  else if (t.isConditionalExpression(node)) {
    for (const part of [node.test, node.consequent, node.alternate]) checkCondition(part, place);
  } else if (isMistakenAssignment(node)) throw macroError('assignment-as-condition', spanOf(node));
  else refuseUnrun(node, place, 'condition');
}

/** Refuses a key with a part that would be a new object for every row. */
export function checkKey(written: t.Node | null, place: Place): void {
  const node = written && withoutTypes(written);
  if (t.isArrayExpression(node)) for (const part of node.elements) checkKey(part, place);
  else if (t.isObjectExpression(node)) {
    for (const part of node.properties) if (t.isObjectProperty(part)) checkKey(part.value, place);
  } else if (node) refuseUnrun(node, place, 'key');
}

function isMistakenAssignment(node: t.Node): boolean {
  if (!t.isAssignmentExpression(node, { operator: '=' }) || !node.extra?.fromText) return false;
  const value = withoutTypes(t.isAwaitExpression(node.right) ? node.right.argument : node.right);
  return !node.extra.parenthesized && !(t.isIdentifier(node.left) && isCall(value));
}

function refuseUnrun(node: t.Node, place: Place, role: 'condition' | 'key'): void {
  if (t.isFunction(node) && node.extra?.fromText) throw macroError('function-as-value', spanOf(node), role);
  const mayBeAbsent = t.isIdentifier(node) && rangeVariableAt(place, node.name)?.mayBeAbsent;
  if (holdingOf(node, place) === 'query' && !mayBeAbsent) throw macroError('query-as-value', spanOf(node), role);
  refuseUncalledMethod(node, place);
}
