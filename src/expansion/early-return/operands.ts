// Expressions that evaluate all their operands, left to right.
import * as t from '@babel/types';
import { childPlace, replace, type Place } from '../../ast/place.js';
import { isTransparent } from '../../ast/without-types.js';
import type { Block } from './block.js';
import { returnsEarly } from './marker.js';

/** The properties that hold a node's operands, or the nodes that hold those, in the order of evaluation. */
const KEYS: Partial<Record<t.Node['type'], string[]>> = {
  ArrayExpression: ['elements'],
  AwaitExpression: ['argument'],
  BinaryExpression: ['left', 'right'],
  CallExpression: ['arguments'],
  ClassBody: ['body'],
  ClassDeclaration: ['superClass', 'body'],
  ClassExpression: ['superClass', 'body'],
  ImportExpression: ['source', 'options'],
  JSXAttribute: ['value'],
  JSXElement: ['openingElement', 'children'],
  JSXExpressionContainer: ['expression'],
  JSXFragment: ['children'],
  JSXOpeningElement: ['attributes'],
  JSXSpreadAttribute: ['argument'],
  JSXSpreadChild: ['expression'],
  MemberExpression: ['object'],
  NewExpression: ['arguments'],
  ObjectExpression: ['properties'],
  SpreadElement: ['argument'],
  TemplateLiteral: ['expressions'],
  UnaryExpression: ['argument'],
  UpdateExpression: ['argument'],
};

function keysOf(node: t.Node): string[] {
  if (isTransparent(node)) return ['expression'];
  if (t.isTaggedTemplateExpression(node)) return ['quasi'];
  const keys = KEYS[node.type] ?? [];
  const computed = 'computed' in node && node.computed ? [t.isMemberExpression(node) ? 'property' : 'key'] : [];
  return [...keys, ...computed, ...(t.isObjectProperty(node) ? ['value'] : [])];
}

function operandsOf(place: Place): Place[] {
  return keysOf(place.node).flatMap((key) => {
    const field = (place.node as unknown as Record<string, unknown>)[key];
    const children = Array.isArray(field)
      ? field.map((_, index) => childPlace(place, key, index))
      : [childPlace(place, key)];
    return children.flatMap((child) => {
      if (!child.node || t.isSuper(child.node) || t.isJSXEmptyExpression(child.node)) return [];
      return t.isExpression(child.node) && key !== 'quasi' ? [child] : operandsOf(child);
    });
  });
}

/** What must be kept of an operand: a spread reads its items, and a template its text, before the next is evaluated. */
function snapshot(value: t.Expression, { parent }: Place): t.Expression {
  const holder = parent!.node;
  if (t.isJSXSpreadAttribute(holder) || (t.isSpreadElement(holder) && t.isObjectExpression(parent!.parent!.node))) {
    return t.objectExpression([t.spreadElement(value)]);
  }
  if (t.isSpreadElement(holder) || t.isJSXSpreadChild(holder)) return t.arrayExpression([t.spreadElement(value)]);
  if (!t.isTemplateLiteral(holder) || parent!.key === 'quasi') return value;
  return t.templateLiteral(
    [false, true].map((isTail) => t.templateElement({ raw: '' }, isTail)),
    [value],
  );
}

function put(operand: Place, value: t.Expression): void {
  const holder = operand.parent!.node;
  if (value === operand.node) return;
  if (t.isObjectProperty(holder)) holder.shorthand = false;
  const needsBraces = operand.key === 'children' || t.isJSXAttribute(holder);
  replace(operand, needsBraces ? t.jsxExpressionContainer(value) : value);
}

/** Evaluates the operands of `node` up to the last early return among them, and leaves their values in its place. */
export function lowerOperands<Node extends t.Node>(node: Node, block: Block): Node {
  const operands = operandsOf({ node });
  const last = operands.findLastIndex((operand) => returnsEarly(operand.node));
  for (const [index, operand] of operands.slice(0, last + 1).entries()) {
    // Making a function has no effect, and it takes its name from where it stands.
    if (t.isFunction(operand.node) && operand.key !== 'argument' && operand.key !== 'expressions') continue;
    const value = block.lower(operand.node as t.Expression);
    put(operand, index < last ? block.hold(snapshot(value, operand)) : value);
  }
  return node;
}
