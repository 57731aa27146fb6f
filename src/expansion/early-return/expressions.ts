import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { withoutTypes } from '../../ast/without-types.js';
import { at, declaration, type Block } from './block.js';
import { isLink, lowerCall, lowerChain, lowerElement, lowerNew, lowerReference, lowerTaggedTemplate } from './calls.js';
import { earlyReturnOf, returnsEarly, type EarlyReturn } from './marker.js';
import { lowerOperands } from './operands.js';
import { bind, holdTarget } from './targets.js';

/** Adds to `block` what `node` does up to its last early return, and gives the rest of it. */
export function lowerExpression(node: t.Expression, block: Block): t.Expression {
  switch (node.type) {
    case 'CallExpression': {
      const earlyReturn = earlyReturnOf(node);
      return earlyReturn ? lowerEarlyReturn(node, earlyReturn, block) : lowerCall(node, block);
    }
    case 'NewExpression':
      return lowerNew(node, block);
    case 'TaggedTemplateExpression':
      return lowerTaggedTemplate(node, block);
    case 'JSXElement':
      return lowerElement(node, block);
    case 'OptionalCallExpression':
    case 'OptionalMemberExpression':
      return valueOfChain(node, block, (end) => end);
    case 'UnaryExpression':
      return node.operator === 'delete' ? lowerDelete(node, block) : lowerOperands(node, block);
    case 'SequenceExpression':
      for (const effect of node.expressions.slice(0, -1)) block.run(effect);
      return block.lower(node.expressions.at(-1)!);
    case 'LogicalExpression':
      return lowerLogical(node, block);
    case 'ConditionalExpression':
      return lowerConditional(node, block);
    case 'AssignmentExpression':
      return lowerAssignment(node, block);
    default:
      return lowerOperands(node, block);
  }
}

function lowerEarlyReturn(node: t.CallExpression, earlyReturn: EarlyReturn, block: Block): t.Expression {
  const value = block.lower(node.arguments[0] as t.Expression);
  const subject = block.name('subject');
  block.add(at(node, declaration('const', t.identifier(subject), value)));
  return Object.assign(at(node, earlyReturn.unwrap(subject, block)), { extra: { unwrapped: true } });
}

function valueOfChain(
  chain: t.Expression,
  block: Block,
  use: (end: t.Expression) => t.Expression,
  ifMissing?: t.Expression,
): t.Expression {
  const name = block.variable('value', ifMissing);
  lowerChain(chain, block, (end, inner) => inner.set(name, use(end)));
  return t.identifier(name);
}

function lowerDelete(node: t.UnaryExpression, block: Block): t.Expression {
  if (isLink(withoutTypes(node.argument))) {
    return valueOfChain(node.argument, block, (end) => t.unaryExpression('delete', end), t.booleanLiteral(true));
  }
  const argument = lowerReference(node.argument, block);
  return t.isMemberExpression(withoutTypes(argument)) ? Object.assign(node, { argument }) : t.booleanLiteral(true);
}

const NEEDS_RIGHT: Record<t.LogicalExpression['operator'], (left: string) => t.Expression> = {
  '&&': (left) => t.identifier(left),
  '||': (left) => expression`!${left}`,
  '??': (left) => expression`${left} == null`,
};

function lowerLogical(node: t.LogicalExpression, block: Block): t.Expression {
  if (!returnsEarly(node.right)) return Object.assign(node, { left: block.lower(node.left) });
  const name = block.variable('value', node.left);
  block.when(NEEDS_RIGHT[node.operator](name), (inner) => inner.set(name, node.right));
  return t.identifier(name);
}

function lowerConditional(node: t.ConditionalExpression, block: Block): t.Expression {
  const branches = [node.consequent, node.alternate];
  const test = block.lower(node.test);
  if (!branches.some(returnsEarly)) return Object.assign(node, { test });
  const name = block.variable('value');
  const [consequent, alternate] = branches.map((branch) => block.nested((inner) => inner.set(name, branch)));
  block.add(at(node, t.ifStatement(test, consequent, alternate)));
  return t.identifier(name);
}

function lowerAssignment(node: t.AssignmentExpression, block: Block): t.Expression {
  const { left, operator, right } = node;
  if (t.isPattern(left) && returnsEarly(left)) {
    const value = block.hold(right);
    bind(left, t.cloneNode(value), undefined, block);
    return value;
  }
  const target = holdTarget(left, block);
  if (operator === '=' || !returnsEarly(right)) return Object.assign(node, { left: target, right: block.lower(right) });

  // The old value is read before the right side is evaluated.
  const old = t.cloneNode(target) as t.Expression;
  const assigned = (value: t.Expression): t.Expression => at(node, t.assignmentExpression('=', target, value));
  const inner = operator.slice(0, -1);
  return block.lower(
    inner in NEEDS_RIGHT
      ? t.logicalExpression(inner as t.LogicalExpression['operator'], old, assigned(right))
      : assigned(t.binaryExpression(inner as t.BinaryExpression['operator'], old, right)),
  );
}
