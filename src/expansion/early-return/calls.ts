// A callee is read before the arguments are evaluated, and a method is called on the object that it was read from.
import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { withoutTypes } from '../../ast/without-types.js';
import { at, type Block } from './block.js';
import { returnsEarly } from './marker.js';
import { lowerOperands } from './operands.js';

export interface Callee {
  target: t.Expression;
  receiver?: t.Expression;
}

/** Lowers an expression whose place takes a reference. What is left of a plain value must not look like one. */
export function lowerReference(node: t.Expression, block: Block): t.Expression {
  return t.isMemberExpression(withoutTypes(node)) ? block.lower(node) : block.hold(node);
}

type Link = t.OptionalMemberExpression | t.OptionalCallExpression;

export const isLink = (node: t.Node): node is Link =>
  t.isOptionalMemberExpression(node) || t.isOptionalCallExpression(node);

/** Adds what follows the `end` of a chain so far. */
type Rest = (end: t.Expression, block: Block) => void;

/** Turns each `?.` of a chain into an `if`. `rest` runs in the innermost, with the chain's last link still to evaluate. */
export function lowerChain(chain: t.Expression, block: Block, rest: Rest): void {
  const link = withoutTypes(chain);
  if (!isLink(link)) return rest(link, block);
  const unlessMissing = (value: t.Expression, outer: Block, fill: (inner: Block) => void): void =>
    outer.when(expression`${t.cloneNode(value)} != null`, fill);

  if (t.isOptionalMemberExpression(link)) {
    const member = (object: t.Expression): t.Expression =>
      at(link, t.memberExpression(object, link.property, link.computed));
    return lowerLinks(link.object, block, (object, outer) => {
      if (!link.optional) return rest(member(object), outer);
      const held = outer.hold(object, 'object');
      unlessMissing(held, outer, (inner) => rest(member(held), inner));
    });
  }
  lowerLinks(link.callee, block, (callee, outer) => {
    const call = at(link, t.callExpression(callee, link.arguments));
    if (!link.optional) return rest(call, outer);
    const held = holdCallee(callee, outer);
    unlessMissing(held.target, outer, (inner) => rest(invoke(held, call, inner), inner));
  });
}

/** The links before one. A chain in parentheses is not among them: it has ended. */
function lowerLinks(before: t.Expression, block: Block, rest: Rest): void {
  const hasEnded = before.extra?.parenthesized || t.isParenthesizedExpression(before);
  if (hasEnded) rest(before, block);
  else lowerChain(before, block, rest);
}

/** `(a?.b)(…)`, which calls on `a`, though the chain has ended. */
function holdEndOfChain(chain: t.Expression, block: Block): Callee {
  const [target, receiver] = [block.variable('method'), block.variable('receiver')];
  lowerChain(chain, block, (end, inner) => {
    const callee = holdCallee(end, inner);
    inner.set(target, callee.target);
    inner.set(receiver, callee.receiver!);
  });
  return { target: t.identifier(target), receiver: t.identifier(receiver) };
}

/** Evaluates a callee now. */
export function holdCallee(callee: t.Expression, block: Block): Callee {
  const node = withoutTypes(callee);
  // Tools know `require`, `eval` and React's hooks by their names, so a name that cannot change stays in its call.
  const isFixed = t.isIdentifier(node) && !block.context.assigned.has(node.name);
  if (isFixed || t.isSuper(node) || t.isImport(node)) return { target: node };
  if (t.isOptionalMemberExpression(node)) return holdEndOfChain(node, block);
  if (!t.isMemberExpression(node)) return { target: block.hold(node, 'callee') };

  if (!t.isSuper(node.object)) node.object = block.hold(node.object, 'receiver');
  const receiver = t.isSuper(node.object) ? t.thisExpression() : t.cloneNode(node.object);
  const hint = !node.computed && t.isIdentifier(node.property) ? node.property.name : 'method';
  return { target: block.hold(node, hint), receiver };
}

/** The call of a callee that is held. It avoids `.call`, which the proxy of an RPC client takes for a procedure. */
export function invoke({ target, receiver }: Callee, call: t.CallExpression, block: Block): t.Expression {
  lowerOperands(call, block);
  if (!receiver) return Object.assign(call, { callee: target });
  const args = t.arrayExpression(call.arguments as t.Expression[]);
  return at(call, expression`${block.context.reflect()}.apply(${target}, ${receiver}, ${args})`);
}

export function lowerCall(node: t.CallExpression, block: Block): t.Expression {
  const callee = node.callee as t.Expression;
  const mustHold = node.arguments.some(returnsEarly) || isLink(withoutTypes(callee));
  if (mustHold) return invoke(holdCallee(callee, block), node, block);
  return Object.assign(node, { callee: lowerReference(callee, block) });
}

export function lowerNew(node: t.NewExpression, block: Block): t.Expression {
  const callee = node.callee as t.Expression;
  node.callee = t.isIdentifier(callee) ? holdCallee(callee, block).target : block.hold(callee, 'class');
  return lowerOperands(node, block);
}

export function lowerTaggedTemplate(node: t.TaggedTemplateExpression, block: Block): t.Expression {
  const { target, receiver } = holdCallee(node.tag, block);
  node.tag = receiver ? expression`${target}.bind(${receiver})` : target;
  return lowerOperands(node, block);
}

/** A component is read before its attributes, like a callee. */
export function lowerElement(node: t.JSXElement, block: Block): t.Expression {
  const { name } = node.openingElement;
  let root: t.Node = name;
  while (t.isJSXMemberExpression(root)) root = root.object;
  const isHtmlTag = t.isJSXIdentifier(name) && /^[a-z]/.test(name.name);
  if (t.isJSXIdentifier(root) && !isHtmlTag && block.context.assigned.has(root.name)) {
    root.name = block.constant('Component', t.identifier(root.name));
    if (node.closingElement) node.closingElement.name = t.cloneNode(name);
  }
  return lowerOperands(node, block);
}
