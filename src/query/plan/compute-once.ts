import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { asMethodCall, isCall, memberOn, propertyName, withTypes } from '../../ast/members.js';
import { parentOf, type Place } from '../../ast/place.js';
import { wrap } from '../../ast/rewrite.js';
import { compiledQueryOf, generatedAggregateOf, onlyReading, onlyReads } from '../compiled.js';
import { CONSUMING_METHODS } from '../methods.js';
import { exposure, givesPrimitive, mayBeFresh } from './facts/freshness.js';
import { freeNames } from './facts/row-code.js';
import type { Stretch } from './facts/stretches.js';
import { Variation, walkRunningCode } from './facts/variation.js';
import type { Planning } from './planning.js';

/** Works out an aggregate or a subquery once for all the rows that it is the same for. */
export function computeOnce(stretch: Stretch, { model }: Planning): void {
  if (!stretch.isQuiet) return;
  for (const step of stretch.steps) {
    let variation: Variation | undefined;
    walkRunningCode(step, (place) => {
      const { node } = place;
      if (!isCall(node) || !readsAllItems(node) || isInOptionalChain(place)) return true;
      const names = freeNames(node);
      const inputs = (variation ??= new Variation(step, model)).inputsOf(names, place);
      const subqueries = variation.subqueriesIn(names);
      const isFresh = mayBeFresh(node) || subqueries.length > 0;
      const isExposed = !givesPrimitive(node) && !isOnlyLookedAt(place);
      if (!inputs || (isFresh && isExposed)) return true;
      remember(node, inputs, stretch, { isExposed, mayOutlastRun: subqueries.length === 0 });
      return false;
    });
  }
}

/** Makes `node` keep its value while `inputs` are the same. */
export function remember(
  node: t.Expression,
  inputs: readonly string[],
  stretch: Stretch,
  { isExposed, mayOutlastRun }: { isExposed: boolean; mayOutlastRun: boolean },
): void {
  wrap(node, (inner) => {
    const offer = mayOutlastRun && inputs.length === 0 ? { contents: [inner] } : undefined;
    const memo = stretch.keep('memo', '$Memo', exposure(isExposed), offer);
    return recall(memo, inputs, inner);
  });
}

export const recall = (memo: string, inputs: readonly string[], value: t.Expression): t.Expression =>
  onlyReading(expression`${memo}.get(${t.arrayExpression(inputs.map((name) => t.identifier(name)))}, () => ${value})`);

function readsAllItems(call: t.Node): boolean {
  const compiled = compiledQueryOf(call);
  if (compiled) return compiled.consumer !== undefined;
  if (onlyReads(call)) return generatedAggregateOf(call) !== undefined;
  const method = asMethodCall(call);
  if (!method) return false;
  if (t.isIdentifier(method.member.object, { name: 'Math' }))
    return method.call.arguments.some((node) => t.isSpreadElement(node));
  return CONSUMING_METHODS.has(method.name);
}

const isInOptionalChain = (place: Place): boolean =>
  /^Optional/.test(place.node.type) && /^Optional/.test(parentOf(place)?.node.type ?? '');

/** Whether nothing can keep the value at `place`, or a part of it. */
function isOnlyLookedAt(place: Place): boolean {
  if (t.isBinaryExpression(parentOf(withTypes(place))?.node)) return true;
  const member = memberOn(place);
  if (!member) return false;
  const method = compiledQueryOf(place.node)?.consumer ?? asMethodCall(place.node)?.name ?? '';
  const asksCollection =
    /^(toArray|toSet|toMap)$/.test(method) && /^(length|size|includes|has)$/.test(propertyName(member.node) ?? '');
  return asksCollection || isOnlyLookedAt(member);
}
