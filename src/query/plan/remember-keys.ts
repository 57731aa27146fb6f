import * as t from '@babel/types';
import { isPrimitive } from '../../ast/is-primitive.js';
import { pathText } from '../../ast/members.js';
import { partsOf } from '../key-parts.js';
import type { QueryModel, Step } from '../model.js';
import { mayBeFresh } from './facts/freshness.js';
import type { Stretch } from './facts/stretches.js';
import type { Planning } from './planning.js';

/** Lets a step read an object by content once, however often it recurs as a key. */
export function rememberKeys(stretch: Stretch, { model }: Planning): void {
  if (!stretch.isQuiet) return;
  for (const step of stretch.steps) {
    if (keysOf(step).some((key) => mayRecur(key, model))) (step as Step<'group'>).reuse = stretch.reuse();
  }
}

function keysOf(step: Step): t.Node[] {
  if (step.kind === 'join') return step.condition.outer.filter(({ isKey }) => isKey).map(({ value }) => value);
  return (step.kind === 'group' || step.kind === 'window' || step.kind === 'distinct') && step.key
    ? partsOf(step.key)
    : [];
}

function mayRecur(key: t.Node, { steps }: QueryModel): boolean {
  const path = pathText(key);
  const binds = (step: Step): step is Step<'let' | 'select'> =>
    (step.kind === 'let' || step.kind === 'select') && t.isIdentifier(step.binding.pattern, { name: path });
  const value = path && steps.find(binds)?.value;
  return !mayBeFresh(value || key) && !isPrimitive(value || key);
}
