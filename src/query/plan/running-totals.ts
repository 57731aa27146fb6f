import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { parentOf, type Place } from '../../ast/place.js';
import { closureAround, freeReferences, isAssigned, type Reference } from '../../ast/references.js';
import { scopeOf } from '../../ast/scope.js';
import type { Names } from '../../expansion/names.js';
import type { AggregateName, QueryModel, RunningTotal } from '../model.js';

const AGGREGATES: readonly string[] = ['count', 'sum', 'average', 'min', 'max'] satisfies AggregateName[];

/** `g.sum(selector)`, or `g.items.length` for a count. */
interface AggregateUse {
  node: t.Node;
  group: t.Expression;
  aggregate: AggregateName;
  selector?: t.Expression;
}

/** Lets each group that is used only through its key and its aggregates keep running totals and no items. */
export function streamAggregates({ steps, rangeNames }: QueryModel, names: Names): void {
  for (const step of steps) {
    if (step.kind !== 'group' || !t.isIdentifier(step.binding.pattern)) continue;
    // The groups of a query that ends with them have no variable.
    const [variable] = step.binding.variables;
    const uses = variable?.uses.filter((use) => !memberOf(use, 'key')).map((use) => aggregateUse(use, rangeNames));
    if (uses?.every((use) => use !== undefined)) step.totals = replaceUses(uses, names);
  }
}

/** The place of `object.name`, if that is only read. */
function memberOf(object: Place, name: string): Place | undefined {
  const member = parentOf(object);
  if (!t.isMemberExpression(member?.node, { computed: false }) || !t.isIdentifier(member.node.property, { name })) {
    return undefined;
  }
  const lendsReceiver = member.key === 'callee' || member.key === 'tag';
  const isDeleted = t.isUnaryExpression(parentOf(member)?.node, { operator: 'delete' });
  return lendsReceiver || isDeleted || isAssigned(member) ? undefined : member;
}

function aggregateUse(use: Reference, rangeNames: ReadonlySet<string>): AggregateUse | undefined {
  const group = use.node as t.Identifier;
  const items = memberOf(use, 'items');
  const length = items && memberOf(items, 'length');
  if (length) return { node: length.node, group, aggregate: 'count' };

  const member = parentOf(use);
  const call = member && parentOf(member);
  if (!t.isMemberExpression(member?.node, { computed: false }) || !t.isCallExpression(call?.node)) return undefined;
  const { name } = member.node.property as t.Identifier;
  const [selector, extra] = call.node.arguments;
  // A closure may run after the query has ended, when its selector may give other answers.
  if (member.key !== 'callee' || !AGGREGATES.includes(name) || extra || closureAround(use)) return undefined;
  if (!selector) return { node: call.node, group, aggregate: name as AggregateName };

  const isMovable =
    (t.isArrowFunctionExpression(selector) || t.isIdentifier(selector)) &&
    freeReferences(selector).every(({ node }) => !rangeNames.has(node.name) && !scopeOf(call, node.name));
  return isMovable ? { node: call.node, group, aggregate: name as AggregateName, selector } : undefined;
}

function replaceUses(uses: readonly AggregateUse[], names: Names): RunningTotal[] {
  const totals = new Map<string, RunningTotal>();
  for (const { node, group, aggregate, selector } of uses) {
    const isPlainCount = aggregate === 'count' && !selector;
    const field = isPlainCount ? 'size' : totals.has(aggregate) ? `${aggregate}${totals.size + 1}` : aggregate;
    totals.set(field, { aggregate, field, selector: selector && asArrow(selector, aggregate, names), loc: node.loc });
    const total = t.memberExpression(group, t.identifier(field));
    become(node, isPlainCount ? total : expression`${total}.result()`);
  }
  return [...totals.values()];
}

/** A selector given by name is looked up inside the `try` around each call, and `undefined` means none. */
function asArrow(selector: t.Expression, aggregate: AggregateName, names: Names): t.Expression {
  if (!t.isIdentifier(selector)) return selector;
  const item = names.local('item');
  const plain = aggregate === 'count' ? t.booleanLiteral(true) : t.identifier(item);
  return expression`(${item}) => ${selector} === void 0 ? ${plain} : ${t.cloneNode(selector)}(${item})`;
}

/** Changes a node in place, since it may be the root of its clause, which no parent holds. */
function become(node: t.Node, replacement: t.Node): void {
  const { start, end, loc, extra } = node;
  for (const key of Object.keys(node)) delete node[key as keyof t.Node];
  Object.assign(node, replacement, { start, end, loc, extra });
}
