// Destructuring as plain assignments. React Compiler skips a component in which an expression destructures into
// anything but a flat list of variables that no closure reads.
import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import type { Sequence } from './sequence.js';

/** `captured` holds the names that a closure reads. */
export function canBind(pattern: t.Node, captured: ReadonlySet<string>): boolean {
  switch (pattern.type) {
    case 'AssignmentPattern':
      return canBind(pattern.left, captured);
    case 'RestElement':
      return canBind(pattern.argument, captured);
    case 'ObjectPattern':
      // An empty pattern reads nothing, yet must throw on null.
      return (
        pattern.properties.length > 0 &&
        pattern.properties.every((property) => t.isObjectProperty(property) && canBind(property.value, captured))
      );
    case 'ArrayPattern':
      return pattern.elements.every((element) => !element || (t.isIdentifier(element) && !captured.has(element.name)));
    default:
      return true;
  }
}

/** Evaluates `value`, and assigns from it the variables of a pattern that `canBind` accepts. */
export function bindPattern(pattern: t.Node, value: t.Expression, sequence: Sequence): void {
  if (t.isIdentifier(pattern)) return sequence.assign(pattern.name, value);
  const held = sequence.hold(value);
  if (t.isAssignmentPattern(pattern)) {
    bindPattern(pattern.left, expression`${held} === void 0 ? ${pattern.right} : ${held}`, sequence);
  } else if (t.isObjectPattern(pattern)) {
    for (const { key, computed, value: target, loc } of pattern.properties as t.ObjectProperty[]) {
      const read = t.memberExpression(t.identifier(held), key, computed || !t.isIdentifier(key));
      bindPattern(target, Object.assign(read, { loc }), sequence);
    }
  } else {
    const { elements, loc } = pattern as t.ArrayPattern;
    const targets = t.arrayPattern(elements.map((element) => element ?? t.identifier(sequence.variable('skipped'))));
    sequence.run(Object.assign(t.assignmentExpression('=', targets, t.identifier(held)), { loc }));
  }
}
