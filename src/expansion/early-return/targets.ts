// What is assigned to: a variable, a property, or a destructuring pattern.
import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { boundIdentifiers } from '../../ast/scope.js';
import { withoutTypes } from '../../ast/without-types.js';
import { at, declaration, type Block } from './block.js';
import { returnsEarly } from './marker.js';

/** How a pattern's names get their values: by a declaration of this kind, or else by assignment. */
type Kind = t.VariableDeclaration['kind'] | undefined;

/** Evaluates the object and the key of a property now. What it gives may be copied, read and assigned later. */
export function holdTarget<Target extends t.Node>(target: Target, block: Block): Target {
  const node = withoutTypes(target);
  if (t.isMemberExpression(node)) {
    if (!t.isSuper(node.object)) node.object = block.hold(node.object, 'object');
    if (node.computed) node.property = block.hold(node.property as t.Expression, 'key');
  }
  return node as Target;
}

/** Evaluates `target`, then `value`, and destructures or assigns. */
export function bind(target: t.Node, value: t.Expression, kind: Kind, block: Block): void {
  if (t.isAssignmentPattern(target)) return bindWithDefault(target, value, kind, block);
  if (t.isObjectPattern(target) && returnsEarly(target)) return bindProperties(target, value, kind, block);
  if (t.isArrayPattern(target) && returnsEarly(target)) return bindElements(target, value, kind, block);
  if (kind) block.add(declaration(kind, target, block.lower(value)));
  else block.run(t.assignmentExpression('=', target as t.Identifier, value));
}

function bindWithDefault({ left, right }: t.AssignmentPattern, value: t.Expression, kind: Kind, block: Block): void {
  const target = holdTarget(left, block);
  const name = block.variable('value', value);
  // An anonymous function takes the name of the variable that it is the default of.
  const named = t.isIdentifier(target) && (t.isFunction(right) || t.isClass(right));
  const fallback = named ? expression`({ ${target.name}: ${right} }).${target.name}` : right;
  block.when(expression`${name} === void 0`, (inner) => inner.set(name, fallback));
  bind(target, t.identifier(name), kind, block);
}

function bindProperties({ properties }: t.ObjectPattern, value: t.Expression, kind: Kind, block: Block): void {
  const object = block.hold(value, 'object');
  // Null is refused before any key is evaluated.
  block.add(declaration('const', t.objectPattern([]), t.cloneNode(object)));
  const keys: t.Expression[] = [];
  for (const property of properties) {
    if (t.isRestElement(property)) {
      const taken = t.arrayExpression(keys.map((key) => t.cloneNode(key)));
      const rest = t.callExpression(block.context.helper('$otherProperties'), [t.cloneNode(object), taken]);
      bind(property.argument, rest, kind, block);
      continue;
    }
    const { key, computed } = property;
    const isName = !computed && t.isIdentifier(key);
    keys.push(isName ? t.stringLiteral(key.name) : block.hold(key as t.Expression, 'key'));
    const read = t.memberExpression(t.cloneNode(object), isName ? t.identifier(key.name) : keys.at(-1)!, !isName);
    bind(property.value, at(property, read), kind, block);
  }
}

/** The elements are read in a loop of one round, which closes the iterator however it is left. */
function bindElements(pattern: t.ArrayPattern, value: t.Expression, kind: Kind, block: Block): void {
  const source = t.callExpression(block.context.helper('$elements'), [block.hold(value, 'items')]);
  const names = kind && kind !== 'var' ? boundIdentifiers(pattern).map(({ name }) => name) : [];
  const copies = kind === 'const' ? names.map((name) => block.variable(name)) : [];
  if (kind === 'let') block.add(...names.map((name) => declaration(kind, t.identifier(name))));

  const reader = block.name('elements');
  const body = block.nested((inner) => {
    const innerKind = kind === 'let' ? undefined : kind;
    for (const element of pattern.elements) {
      if (!element) inner.run(expression`${reader}.next()`);
      else if (t.isRestElement(element)) bind(element.argument, expression`${reader}.rest()`, innerKind, inner);
      else bind(element, expression`${reader}.next()`, innerKind, inner);
    }
    copies.forEach((copy, index) => inner.set(copy, t.identifier(names[index])));
  });
  block.add(t.forOfStatement(declaration('const', t.identifier(reader)) as t.VariableDeclaration, source, body));
  block.add(...copies.map((copy, index) => declaration('const', t.identifier(names[index]), t.identifier(copy))));
}
