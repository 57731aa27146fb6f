import type { Argument, Step } from '../model.js';

/** Makes one sort of adjacent `orderby` clauses. */
export function mergeSorts(steps: readonly Step[]): Step[] {
  const merged: Step[] = [];
  for (const step of steps) {
    const previous = merged.at(-1);
    if (step.kind === 'orderby' && previous?.kind === 'orderby') {
      previous.keys.push(...step.keys);
      previous.carried = step.carried;
    } else merged.push(step);
  }
  return merged;
}

/**
 * Tells each sort how many of its rows can be read, where only steps that keep every row, and `skip`, stand between it
 * and a `take`. `wanted` is the most rows that the consumer reads.
 */
export function limitSorts(steps: readonly Step[], wanted?: number): void {
  let limit: (Argument | number)[] | undefined = wanted === undefined ? undefined : [wanted];
  for (const step of steps.toReversed()) {
    if (step.kind === 'orderby') step.limit = limit;
    if (step.kind === 'take') limit = [step.count];
    else if (step.kind === 'skip') limit &&= [step.count, ...limit];
    else if (step.kind !== 'let' && step.kind !== 'select') limit = undefined;
  }
}
