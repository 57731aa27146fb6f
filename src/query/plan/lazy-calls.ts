import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { addArgument, callWithIndex, settledAnswer } from '../callbacks.js';
import { isHarmlessCallback } from './facts/harmless.js';
import type { Planning } from './planning.js';

/** Turns `.take(n)`, `.map(f)` and the like at the call site into steps of the query. */
export function absorbLazyCalls({ model, lazyCalls, site, around, aroundSite }: Planning): void {
  for (const { name, place } of lazyCalls) {
    const { loc } = (place.node.callee as t.MemberExpression).property;
    const role = name === 'map' || name === 'filter' ? 'function' : 'count';
    const argument = addArgument(model, { name: site.names.local(name), role, text: name }, place.node.arguments[0]);
    if (role === 'count') {
      model.steps.push({ kind: name === 'take' ? 'take' : 'skip', count: argument, loc });
      continue;
    }
    // The callback stands outside the query, where nothing could watch what it iterates.
    if (isHarmlessCallback(argument.value, aroundSite)) around.functions.set(argument.name, expression`() => {}`);
    const call = callWithIndex(model, argument, [t.cloneNode(model.result)], site);
    if (name === 'filter') model.steps.push({ kind: 'where', condition: settledAnswer(call, argument, site), loc });
    else {
      const row = site.names.local('row');
      model.steps.push({ kind: 'select', value: call, binding: { pattern: t.identifier(row), variables: [] }, loc });
      model.result = t.identifier(row);
    }
  }
}
