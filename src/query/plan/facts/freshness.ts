// A value that is worked out once is shared by many rows. That must not show, as it would with an object made for each.
import * as t from '@babel/types';
import { isPrimitive } from '../../../ast/is-primitive.js';
import { asMethodCall, isMember } from '../../../ast/members.js';
import { walk } from '../../../ast/place.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { compiledQueryOf, generatedAggregateOf } from '../../compiled.js';
import { names } from '../../methods.js';
import { isArgument, type Step } from '../../model.js';

const GIVE_PRIMITIVES = names(
  'count sum average some every includes has indexOf findIndex join countDistinct median quantile variance stddev',
);
/** They give an item, or what their selector gives. */
const PICKING = names('min max minBy maxBy first last find at');

/** Whether a value may be, or hold, an object that is made as it is evaluated. */
export function mayBeFresh(written: t.Node): boolean {
  const node = withoutTypes(written);
  const compiled = compiledQueryOf(node);
  if (compiled) return compiled.reusable?.makesObjects !== false;
  if (isPrimitive(node) || t.isIdentifier(node) || t.isThisExpression(node)) return false;
  if (isMember(node)) return mayBeFresh(node.object);
  if (t.isLogicalExpression(node)) return mayBeFresh(node.left) || mayBeFresh(node.right);
  if (t.isConditionalExpression(node)) return mayBeFresh(node.consequent) || mayBeFresh(node.alternate);
  const method = asMethodCall(node);
  const generated = generatedAggregateOf(node);
  if (t.isIdentifier(method?.member.object, { name: 'Math' })) return false;
  if (method && !generated)
    return givesFresh(method.name, mayHoldFresh(method.member.object), method.call.arguments[0]);
  const selector = generated?.hasSelector ? (node as t.CallExpression).arguments.at(-1) : undefined;
  return !generated || givesFresh(generated.name, false, selector);
}

export const givesPrimitive = (call: t.Node): boolean =>
  GIVE_PRIMITIVES.has(
    compiledQueryOf(call)?.consumer ?? generatedAggregateOf(call)?.name ?? asMethodCall(call)?.name ?? '',
  );

/** The same for the result of a method, whose receiver `hasFreshItems` or not. */
export function givesFresh(method: string, hasFreshItems: boolean, selector: t.Node | undefined): boolean {
  if (GIVE_PRIMITIVES.has(method)) return false;
  if (!PICKING.has(method) || hasFreshItems) return true;
  return (method === 'min' || method === 'max') && !!selector && selectsFresh(selector);
}

export const selectsFresh = (selector: t.Node): boolean =>
  !t.isArrowFunctionExpression(selector) || mayBeFresh(selector.body);

/** The same for the items of a collection. */
export function mayHoldFresh(written: t.Node): boolean {
  const node = withoutTypes(written);
  const compiled = compiledQueryOf(node);
  const givesRows = compiled && (compiled.consumer ?? 'toArray') === 'toArray';
  if (givesRows) return compiled.reusable?.hasFreshRows !== false;
  const method = compiled ? undefined : asMethodCall(node);
  if (!method) return mayBeFresh(node);
  const { name, member, call } = method;
  if (t.isIdentifier(member.object, { name: 'Object' })) return name === 'entries' || call.arguments.some(mayBeFresh);
  if (name === 'map') return mayHoldFresh(member.object) || call.arguments.some(selectsFresh);
  return !/^(filter|slice)$/.test(name) || mayHoldFresh(member.object);
}

/** Whether a pattern has no code of its own, and makes no object. */
export function isPlainPattern(pattern: t.Node): boolean {
  let hasCode = false;
  walk({ node: pattern }, ({ node }) => {
    hasCode ||= t.isAssignmentPattern(node) || t.isRestElement(node) || t.isObjectProperty(node, { computed: true });
  });
  return !hasCode;
}

export function makesObjects(step: Step): boolean {
  if ('binding' in step && !isPlainPattern(step.binding.pattern)) return true;
  if (step.kind === 'let' || step.kind === 'select') return mayBeFresh(step.value);
  if (step.kind === 'from') return !isArgument(step.source) && mayHoldFresh(step.source);
  return step.kind === 'group' || step.kind === 'window' || (step.kind === 'join' && !!step.into);
}

/** The last argument of a `$Memo` or a `$RowIndex`, which tells it whether a row could keep an object from it. */
export const exposure = (isExposed: boolean): t.Expression[] => (isExposed ? [t.valueToNode({ isExposed })] : []);
