import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import { callOn, type MethodUse } from '../../ast/members.js';
import type { Place } from '../../ast/place.js';
import { become } from '../../ast/rewrite.js';
import { asPlainAggregate, totalClass, type AggregateName } from '../aggregates.js';
import { onlyReading } from '../compiled.js';
import { names } from '../methods.js';
import type { Step } from '../model.js';
import { textOf } from '../user-text.js';
import { callbacksOf } from './facts/known-calls.js';
import { usesOf } from './facts/row-code.js';
import { asArrow, isMovable } from './facts/selectors.js';
import type { Planning } from './planning.js';

const TOTALS = names(
  'count sum average min max minBy maxBy countDistinct median quantile variance stddev rank denseRank',
);

/** Lets a partition keep the totals that each of its rows asks for, and spares a frame its group. */
export function keepWindowTotals(planning: Planning): void {
  const { model } = planning;
  for (const step of model.steps) {
    if (step.kind !== 'window' || !t.isIdentifier(step.binding.pattern)) continue;
    for (const use of usesOf(step.binding.pattern.name, step, model).reverse()) {
      const first = callOn(use);
      const frame = first?.name === 'soFar' || first?.name === 'frame' ? first : undefined;
      const total = frame ? callOn(frame.place) : first;
      if (!total || !TOTALS.has(total.name)) continue;
      const aggregate = frame && asPlainAggregate(total.call);
      steadySelector(total, step, planning);
      if (aggregate) totalFrame(frame, total.call as t.CallExpression, aggregate.name, planning);
    }
  }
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

function totalFrame(frame: MethodUse, call: t.CallExpression, name: AggregateName, { site }: Planning): void {
  const [before, after = t.numericLiteral(0), extra] = frame.call.arguments;
  const isPlain = frame.name === 'soFar' ? !before : t.isExpression(before) && t.isNumericLiteral(after) && !extra;
  // Without a predicate, a count is the size of the frame.
  if (!isPlain || !t.isCallExpression(frame.call) || (name === 'count' && call.arguments.length === 0)) return;
  const window = frame.member.object;
  const args = [totalClass(name, site), t.stringLiteral(textOf(call, site.file)), ...call.arguments];
  const replacement = before
    ? t.callExpression(expression`${window}.totalOfFrame`, [before, after, ...args])
    : t.callExpression(expression`${window}.totalSoFar`, args);
  become(call, onlyReading(replacement, { name, hasSelector: call.arguments.length > 0 }));
}
