import * as t from '@babel/types';
import type { CallSite } from '../../expansion/macro.js';
import type { Argument, QueryModel, Step } from '../model.js';
import { declare } from './ops.js';

const CHECKS = { count: '$count', limit: '$limit', function: '$callable' } as const;

const isWholeNumber = (node: t.Node): node is t.NumericLiteral =>
  t.isNumericLiteral(node) && Number.isInteger(node.value);

/** The value of an argument, through the runtime's check unless it is plainly good. */
export function checked({ value, role, text }: Argument, site: CallSite): t.Expression {
  if (role === 'source' || role === 'value' || (role === 'function' ? t.isFunction(value) : isWholeNumber(value))) {
    return value;
  }
  const call = t.callExpression(site.helper(CHECKS[role]), [value, t.stringLiteral(text)]);
  return Object.assign(call, { loc: value.loc });
}

export const parametersOf = (model: QueryModel): t.Identifier[] =>
  model.arguments.map(({ name }) => t.identifier(name));

export const declareCounters = (model: QueryModel): t.Statement[] =>
  model.counters.map((name) => declare('let', name, t.valueToNode(-1)));

/** The test that no `take` has the count 0, in which case nothing may be pulled; `undefined` if none can have. */
export function mayHaveRows(steps: readonly Step[]): t.Expression | undefined {
  const counts = steps.flatMap((step) => (step.kind === 'take' ? [step.count] : []));
  const unsure = counts.filter(({ value }) => !isWholeNumber(value) || value.value === 0);
  return unsure.length > 0 ? allPositive(unsure.map(({ name }) => name)) : undefined;
}

/** `a > 0 && b > 0 && …`, as a balanced tree, so that hundreds of names stay shallow. */
export function allPositive(names: readonly string[]): t.Expression {
  if (names.length === 1) return t.binaryExpression('>', t.identifier(names[0]), t.numericLiteral(0));
  const middle = Math.ceil(names.length / 2);
  return t.logicalExpression('&&', allPositive(names.slice(0, middle)), allPositive(names.slice(middle)));
}
