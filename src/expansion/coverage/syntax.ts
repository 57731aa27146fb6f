import * as t from '@babel/types';
import type { Place } from '../../ast/place.js';
import { isAssigned, isVariable } from '../../ast/references.js';

/** Whether coverage tools report this kind of node, as a statement, a function or a branch. */
export function isCounted(node: t.Node): boolean {
  return (
    (t.isStatement(node) && !t.isBlockStatement(node)) ||
    t.isFunction(node) ||
    /^(?:(?:Conditional|Logical)Expression|AssignmentPattern|VariableDeclarator|SwitchCase|Class\w*Property)$/.test(
      node.type,
    )
  );
}

export const isListed = ({ node, index }: Place): boolean => t.isStatement(node) && index !== undefined;

/** Whether the place takes a plain value, so that any expression which gives the same one may stand there. */
export function takesValue(place: Place): boolean {
  const { node, key, parent } = place;
  if (!parent || !t.isExpression(node) || t.isSuper(node) || isAssigned(place)) return false;
  const holder = parent.node;
  switch (key) {
    case 'callee':
    case 'tag':
    case 'quasi':
    case 'id':
    case 'params':
    case 'param':
    case 'source':
    case 'children':
      return false;
    case 'object':
      return !(t.isOptionalMemberExpression(holder) && node.type.startsWith('Optional'));
    case 'key':
    case 'property':
      return (holder as t.MemberExpression).computed === true;
    case 'argument':
      return !t.isUnaryExpression(holder) || !['delete', 'typeof'].includes(holder.operator);
    case 'arguments':
      return !t.isStringLiteral(node) || !loadsModule(holder as t.CallExpression);
    case 'value':
      return !t.isJSXAttribute(holder);
    case 'expression':
      // Parentheses and type operators hand a reference on.
      return t.isExpression(holder) ? takesValue(parent) : !t.isDecorator(holder);
    default:
      return !t.isIdentifier(node) || isVariable(place);
  }
}

/** Bundlers and test runners read the argument of such a call without running it. */
const loadsModule = ({ callee }: t.CallExpression): boolean =>
  t.isImport(callee) || t.isIdentifier(callee, { name: 'require' });

/** Whether this is a function that takes its name from a variable of macro text, as in `let f = () => 1`. */
export function takesName({ node, key, parent }: Place): boolean {
  const { id, left } = parent!.node as { id?: t.Node; left?: t.Node };
  const variable = key === 'init' ? id : key === 'right' ? left : undefined;
  return !!variable?.extra?.fromText && (t.isFunction(node) || t.isClass(node));
}
