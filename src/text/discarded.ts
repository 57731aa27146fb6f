import * as t from '@babel/types';
import { walk } from '../ast/place.js';
import { detachedPlace, isDeferred } from '../ast/scope.js';
import { macroError } from './errors/index.js';
import { spanOf } from './span.js';

const EFFECTS = new Set<t.Node['type']>([
  'AssignmentExpression',
  'AwaitExpression',
  'CallExpression',
  'DoExpression',
  'ImportExpression',
  'NewExpression',
  'OptionalCallExpression',
  'TaggedTemplateExpression',
  'UpdateExpression',
  'YieldExpression',
]);

/** Whether running `expression` may do more than give a value. Reading a property does not count. */
function mayHaveEffect(expression: t.Expression): boolean {
  let found = false;
  walk(detachedPlace(expression), (place) => {
    if (isDeferred(place)) return false;
    const { node } = place;
    found ||= EFFECTS.has(node.type) || (t.isUnaryExpression(node) && ['delete', 'throw'].includes(node.operator));
    return !found;
  });
  return found;
}

/** Refuses `a, b` where `a` has no effect: its writer meant a pair, and would silently get `b`. */
export function refuseDiscardedValue(expression: t.Node): void {
  if (expression.type !== 'SequenceExpression' || !expression.extra?.fromText) return;
  const discarded = expression.expressions.slice(0, -1).find((part) => !mayHaveEffect(part));
  if (!discarded) return refuseDiscardedValue(expression.expressions.at(-1)!);
  throw macroError('discarded-value', spanOf(expression), expression.expressions.map(spell));
}

/** How the mend shows a part: names and paths as written, and anything longer as an ellipsis. */
function spell(node: t.Node): string {
  // A hole has become a generated name, which is not from the text.
  if (node.type === 'Identifier') return node.extra?.fromText ? node.name : '…';
  if (t.isMemberExpression(node) || t.isOptionalMemberExpression(node)) {
    const [object, property] = [spell(node.object), spell(node.property)];
    const link = node.optional ? '?.' : node.computed ? '' : '.';
    return object === '…' ? object : `${object}${link}${node.computed ? `[${property}]` : property}`;
  }
  return (t.isLiteral(node) && (node.extra?.raw as string | undefined)) || '…';
}
