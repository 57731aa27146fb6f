import type { Step } from '../model.js';
import type { Planning } from './planning.js';

/** Makes one sort of adjacent `orderby` clauses. */
export function mergeSorts({ model }: Planning): void {
  const merged: Step[] = [];
  for (const step of model.steps) {
    const previous = merged.at(-1);
    if (step.kind === 'orderby' && previous?.kind === 'orderby') {
      previous.keys.push(...step.keys);
      previous.carried = step.carried;
    } else merged.push(step);
  }
  model.steps = merged;
}
