import * as t from '@babel/types';
import { levelsOf } from '../../ast/place.js';
import type { Names } from '../../expansion/names.js';
import { absorbedPlaces, type Consumer, type Usage } from '../analyse/consumer.js';
import type { QueryModel } from '../model.js';
import { absorbLazyCalls } from './lazy-calls.js';
import { streamAggregates } from './running-totals.js';
import { limitSorts, mergeSorts } from './sorts.js';

/**
 * Fused loops nest, by up to `LEVELS_PER_STEP` levels of the syntax tree for each step. A query that would reach deeper
 * than `FUSED_LEVELS` is compiled as a stored one, whose code is flat, so that no later pass overflows its stack.
 */
const FUSED_LEVELS = 200;
const LEVELS_PER_STEP = 4;

/** Chooses the algorithms for a query, changing `model`. Gives the consumer if it is to be fused. */
export function plan(model: QueryModel, usage: Usage, names: Names): Consumer | undefined {
  const { consumer } = usage;
  absorbLazyCalls(model, usage.lazyCalls, names);
  model.steps = mergeSorts(model.steps);
  limitSorts(model.steps, consumer?.kind === 'method' && consumer.name === 'first' ? 1 : undefined);
  streamAggregates(model, names);
  return consumer && isShallow(model, usage) ? consumer : undefined;
}

function isShallow({ steps }: QueryModel, usage: Usage): boolean {
  const code = [...nodesIn(steps), ...absorbedPlaces(usage).map(({ node }) => node)];
  return steps.length * LEVELS_PER_STEP + [...levelsOf(code)].length <= FUSED_LEVELS;
}

/** The user's code in a part of the model. */
function nodesIn(part: unknown): t.Node[] {
  if (typeof part !== 'object' || part === null) return [];
  if (t.isNode(part)) return [part];
  return Object.entries(part).flatMap(([key, value]) => (/^(variables|carried|loc)$/.test(key) ? [] : nodesIn(value)));
}
