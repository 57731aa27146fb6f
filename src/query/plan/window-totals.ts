import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import { asMethodCall, callOn, readOf, type MethodUse } from '../../ast/members.js';
import type { Place } from '../../ast/place.js';
import { become } from '../../ast/rewrite.js';
import { asPlainAggregate, totalClass, type AggregateCall } from '../aggregates.js';
import { onlyReading } from '../compiled.js';
import { names } from '../methods.js';
import type { QueryModel, Step } from '../model.js';
import { textOf } from '../user-text.js';
import { callbacksOf } from './facts/known-calls.js';
import { usesOf } from './facts/row-code.js';
import { asArrow, isMovable } from './facts/selectors.js';
import type { Planning } from './planning.js';

const TOTALS = names(
  'count sum average min max minBy maxBy countDistinct median quantile variance stddev rank denseRank',
);

/** What a `$WindowRow` has of a window. */
const PLAIN_PROPERTIES = ['key', 'items', 'index'];
const PLAIN_METHODS = names('lag lead rank denseRank ntile');

/** An aggregate of a window or of a frame, as a call of a method of its `$WindowRow`. */
interface RowTotal extends AggregateCall {
  window: t.Expression;
  method: string;
  bounds: t.Expression[];
}

/** Lets a partition keep the totals that each of its rows asks for, and makes no group where none is needed. */
export function keepWindowTotals(planning: Planning): void {
  const { model, site } = planning;
  for (const step of model.steps) {
    if (step.kind !== 'window' || !t.isIdentifier(step.binding.pattern)) continue;
    const totals: RowTotal[] = [];
    step.isPlain = true;
    for (const use of usesOf(step.binding.pattern.name, step, model)) {
      const first = callOn(use);
      const frame = first?.name === 'soFar' || first?.name === 'frame' ? first : undefined;
      const call = frame ? callOn(frame.place) : first;
      const total = call && asRowTotal(use.node as t.Identifier, call.call, frame);
      if (call && TOTALS.has(call.name)) steadySelector(call, step, planning);
      if (total) totals.push(total);
      else step.isPlain &&= PLAIN_METHODS.has(first?.name ?? '') || PLAIN_PROPERTIES.some((name) => readOf(use, name));
    }
    for (const use of usesOfAliases(step.binding.pattern.name, model)) {
      const call = callOn(use);
      if (call && TOTALS.has(call.name)) steadySelector(call, step, planning);
    }
    for (const { call, name, window, method, bounds } of totals.reverse()) {
      const row = step.isPlain ? window : expression`${window}.row`;
      const args = [...bounds, totalClass(name, site), t.stringLiteral(textOf(call, site.file)), ...call.arguments];
      const replacement = t.callExpression(t.memberExpression(row, t.identifier(method)), args);
      become(call, onlyReading(replacement, { name, hasSelector: call.arguments.length > 0 }));
    }
  }
}

/** The uses of `s` after `let s = w.soFar()`. */
function usesOfAliases(window: string, model: QueryModel): Place[] {
  return model.steps.flatMap((step) => {
    if (step.kind !== 'let' || !t.isIdentifier(step.binding.pattern)) return [];
    const method = asMethodCall(step.value);
    const isAlias = t.isIdentifier(method && /^(soFar|frame)$/.test(method.name) ? method.member.object : step.value, {
      name: window,
    });
    return isAlias ? usesOf(step.binding.pattern.name, step, model) : [];
  });
}

function asRowTotal(window: t.Expression, call: t.Node, frame: MethodUse | undefined): RowTotal | undefined {
  const aggregate = asPlainAggregate(call);
  // Without a predicate, a count is the size of the group.
  if (!aggregate || (aggregate.name === 'count' && !aggregate.selector)) return undefined;
  if (!frame) return { ...aggregate, window, method: 'total', bounds: [] };
  const [before, after = t.numericLiteral(0), extra] = frame.call.arguments;
  if (frame.name === 'soFar') return before ? undefined : { ...aggregate, window, method: 'totalSoFar', bounds: [] };
  const isPlain = t.isExpression(before) && t.isNumericLiteral(after) && !extra;
  return isPlain ? { ...aggregate, window, method: 'totalOfFrame', bounds: [before, after] } : undefined;
}

/** A partition knows a total by its selector, so that must be one function for all rows. */
function steadySelector({ call, name, place }: MethodUse & { place: Place }, step: Step, planning: Planning): void {
  const { site, around } = planning;
  const [selector] = callbacksOf(name, call.arguments);
  if (!t.isExpression(selector) || !isMovable(selector, place, planning)) return;
  const steady = site.names.local(`${name}Of`);
  const arrow = asArrow(selector, name, planning);
  (step.setup ??= []).push(...statements`const ${steady} = ${site.helper('$steady')}(${arrow});`);
  around.functions.set(steady, arrow);
  call.arguments[call.arguments.indexOf(selector)] = t.identifier(steady);
}
