// A rewrite that skips code must not lose an error. So it skips only what plainly cannot throw.
import * as t from '@babel/types';
import { asMethodCall, isMember, pathText } from '../../../ast/members.js';
import { walk } from '../../../ast/place.js';
import { temporariesOf } from '../../../ast/scope.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { compiledQueryOf, onlyReads } from '../../compiled.js';
import { sourcesIfHarmless, type Surroundings } from './harmless.js';

/** The names and paths that are known to be neither null nor undefined. Operators are taken not to throw. */
export class Presence {
  private readonly paths: Set<string>;

  /** `isSteady` names the variables that no row changes. If a read of one throws, it does for each row that is kept. */
  constructor(
    private readonly isSteady: (name: string) => boolean,
    paths: Iterable<string> = [],
  ) {
    this.paths = new Set(paths);
  }

  copy(): Presence {
    return new Presence(this.isSteady, this.paths);
  }

  add(name: string): this {
    this.paths.add(name);
    return this;
  }

  /** Notes that `node` has been evaluated. With `namesOnly`, fields may have changed since. */
  learn(written: t.Node, namesOnly = false): this {
    const node = withoutTypes(written);
    const path = t.isMemberExpression(node) ? pathText(node.object) : undefined;
    if (path && !(namesOnly && path.includes('.'))) this.paths.add(path);
    for (const part of alwaysEvaluated(node)) this.learn(part, namesOnly);
    return this;
  }

  /** Notes that `node` has been found truthy. */
  learnTruthy(written: t.Node, namesOnly = false): this {
    const node = withoutTypes(written);
    if (t.isLogicalExpression(node, { operator: '&&' }))
      return this.learnTruthy(node.left, namesOnly).learnTruthy(node.right, namesOnly);
    const path = pathText(node);
    if (path && !(namesOnly && path.includes('.'))) this.paths.add(path);
    return this.learn(node, namesOnly);
  }

  cannotThrow(written: t.Node): boolean {
    const node = withoutTypes(written);
    if (isMember(node)) {
      const path = pathText(node.object) ?? '';
      const isPresent = node.optional || this.paths.has(path) || (!!path && this.isSteady(path.split('.')[0]));
      return isPresent && this.cannotThrow(node.object) && (!node.computed || this.cannotThrow(node.property));
    }
    if (t.isLogicalExpression(node)) {
      const after = node.operator === '&&' ? this.copy().learnTruthy(node.left) : this;
      return this.cannotThrow(node.left) && after.cannotThrow(node.right);
    }
    if (t.isConditionalExpression(node)) {
      const [test, yes, no] = [node.test, node.consequent, node.alternate];
      return this.cannotThrow(test) && this.copy().learnTruthy(test).cannotThrow(yes) && this.cannotThrow(no);
    }
    const method = asMethodCall(node);
    if (method) {
      const { name, member, call } = method;
      const isSearch =
        /^(includes|has)$/.test(name) &&
        (t.isArrayExpression(member.object) || this.isSteady(pathText(member.object)?.split('.')[0] ?? ''));
      return isSearch && [member.object, ...call.arguments].every((part) => this.cannotThrow(part));
    }
    if (t.isBinaryExpression(node) && /^in/.test(node.operator)) return false;
    if (t.isUnaryExpression(node, { operator: 'delete' })) return false;
    const isOperation = /^(Binary|Unary|Array|Object)Expression$|^(TemplateLiteral|ObjectProperty)$/.test(node.type);
    if (isOperation) return alwaysEvaluated(node).every((part) => this.cannotThrow(part));
    return t.isIdentifier(node) || t.isThisExpression(node) || t.isLiteral(node);
  }
}

function alwaysEvaluated(node: t.Node): t.Node[] {
  if (compiledQueryOf(node)) return [];
  switch (node.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return [node.object];
    case 'CallExpression':
      return [node.callee, ...node.arguments];
    case 'BinaryExpression':
      return [node.left, node.right];
    case 'LogicalExpression':
      return [node.left];
    case 'ConditionalExpression':
      return [node.test];
    case 'UnaryExpression':
      return [node.argument];
    case 'TemplateLiteral':
      return node.expressions;
    case 'ArrayExpression':
      return node.elements.filter((element) => element !== null);
    case 'ObjectExpression':
      return node.properties;
    case 'ObjectProperty':
      return node.computed ? [node.key, node.value] : [node.value];
    default:
      return [];
  }
}

/** Whether a copy of `node` may run at another time and place: it is harmless, cheap and stands alone. */
export function isCopyable(node: t.Node, around: Surroundings): boolean {
  let standsAlone = true;
  walk({ node }, ({ node: part }) => {
    const isGenerated = onlyReads(part) || !!compiledQueryOf(part) || !!temporariesOf(part);
    const usesCallback = t.isIdentifier(part) && around.functions.has(part.name);
    return (standsAlone &&= !isGenerated && !usesCallback && !t.isFunction(part));
  });
  return standsAlone && sourcesIfHarmless([node], around)?.length === 0;
}
