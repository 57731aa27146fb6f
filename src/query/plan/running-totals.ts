import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { callOn, readOf } from '../../ast/members.js';
import { closureAround, type Reference } from '../../ast/references.js';
import { become } from '../../ast/rewrite.js';
import { addsInPlace, asAggregate, type AggregateName } from '../aggregates.js';
import { onlyReading } from '../compiled.js';
import type { RunningTotal } from '../model.js';
import { textOf } from '../user-text.js';
import { usesOf } from './facts/row-code.js';
import { asArrow, isMovable } from './facts/selectors.js';
import type { Planning } from './planning.js';

/** `g.sum(selector)`, or `g.items.length` for a count. */
interface AggregateUse {
  node: t.Expression;
  group: t.Expression;
  name: AggregateName;
  selector?: t.Expression;
}

/** Lets each group that is used only through its key and its aggregates keep running totals and no items. */
export function streamAggregates(planning: Planning): void {
  const { model, site } = planning;
  // A coverage tool would count a selector though no row reaches its clause.
  if (site.coverage) return;
  for (const step of model.steps) {
    // The groups of a query that ends with them have no variable.
    if (step.kind !== 'group' || !t.isIdentifier(step.binding.pattern) || step.binding.variables.length === 0) continue;
    const uses = usesOf(step.binding.pattern.name, step, model)
      .filter((use) => !readOf(use, 'key'))
      .map((use) => aggregateUse(use, planning));
    if (uses.every((use) => use !== undefined)) step.totals = replaceUses(uses, planning);
  }
}

function aggregateUse(use: Reference, planning: Planning): AggregateUse | undefined {
  const group = use.node as t.Identifier;
  const items = readOf(use, 'items');
  const length = items && readOf(items, 'length');
  if (length) return { node: length.node, group, name: 'count' };

  const call = callOn(use);
  const aggregate = call && asAggregate(call.call);
  if (!aggregate || closureAround(use)) return undefined;
  const { name, selector } = aggregate;
  return !selector || isMovable(selector, call.place, planning)
    ? { node: call.call, group, name, selector }
    : undefined;
}

function replaceUses(uses: readonly AggregateUse[], planning: Planning): RunningTotal[] {
  const totals = new Map<string, RunningTotal>();
  for (const { node, group, name, selector } of uses) {
    const isPlainCount = name === 'count' && !selector;
    const field = isPlainCount ? 'size' : totals.has(name) ? `${name}${totals.size + 1}` : name;
    const text = textOf(node, planning.site.file);
    totals.set(field, {
      aggregate: name,
      field,
      selector: selector && asArrow(selector, name, planning),
      text,
      loc: node.loc,
    });
    // A later right join may leave the group undefined, which the user then allows for with `?.`.
    const isOptional = t.isOptionalMemberExpression(node);
    const total = isOptional
      ? t.optionalMemberExpression(group, t.identifier(field), false, true)
      : t.memberExpression(group, t.identifier(field));
    become(node, isPlainCount ? total : resultOf(name, field, group));
  }
  return [...totals.values()];
}

function resultOf(name: AggregateName, field: string, group: t.Expression): t.Expression {
  const read = (suffix: string): t.Expression => t.memberExpression(t.cloneNode(group), t.identifier(field + suffix));
  if (!addsInPlace(name)) return onlyReading(expression`${read('')}.result()`);
  const plain = name === 'sum' ? read('') : expression`${read('Count')} ? ${read('')} / ${read('Count')} : void 0`;
  return t.conditionalExpression(read('Total'), onlyReading(expression`${read('Total')}.result()`), plain);
}
