// What each step evaluates for a row, and what it binds.
import type * as t from '@babel/types';
import { freeReferences, type Reference } from '../../../ast/references.js';
import { isArgument, type Binding, type QueryModel, type Step, type StepKind } from '../../model.js';

const ROW_CODE: { [Kind in StepKind]: (step: Step<Kind>) => (t.Node | undefined)[] } = {
  from: ({ source, binding }) => [isArgument(source) ? undefined : source, binding.pattern],
  let: ({ value, binding }) => [value, binding.pattern],
  select: ({ value, binding }) => [value, binding.pattern],
  where: ({ condition }) => [condition],
  orderby: ({ keys }) => keys.map(({ key }) => key),
  join: ({ binding, condition: { outer, inner, paired }, into }) => [
    binding.pattern,
    ...[...inner, ...outer].map(({ value }) => value),
    ...paired,
    into?.pattern,
  ],
  group: ({ element, key, totals = [] }) => [element, key, ...totals.map(({ selector }) => selector)],
  window: ({ value, key }) => [value, key],
  distinct: ({ key }) => [key],
  skip: () => [],
  take: () => [],
  skipWhile: ({ condition }) => [condition],
  takeWhile: ({ condition }) => [condition],
};

export const rowCodeOf = (step: Step): t.Node[] =>
  (ROW_CODE[step.kind] as (step: Step) => (t.Node | undefined)[])(step).filter((node) => node !== undefined);

/** The pattern that a step binds once it has read all its rows. */
export const laterCodeOf = (step: Step | undefined): t.Node[] =>
  step?.kind === 'group' || step?.kind === 'window' ? [step.binding.pattern] : [];

export function bindingsOf(step: Step): Binding[] {
  return [...('binding' in step ? [step.binding] : []), ...(step.kind === 'join' && step.into ? [step.into] : [])];
}

export const namesBoundBy = (step: Step): string[] =>
  bindingsOf(step).flatMap(({ variables }) => variables.map(({ name }) => name));

/** The uses of a variable of `step`, as the code stands now. */
export function usesOf(name: string, step: Step, { steps }: QueryModel): Reference[] {
  const code = steps.slice(steps.indexOf(step) + 1).flatMap((later) => [...rowCodeOf(later), ...laterCodeOf(later)]);
  return code.flatMap(freeReferences).filter(({ node }) => node.name === name);
}

export const freeNames = (node: t.Node): string[] => [...new Set(freeReferences(node).map((use) => use.node.name))];
