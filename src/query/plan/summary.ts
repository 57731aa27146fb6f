import type * as t from '@babel/types';
import { detachedPlace } from '../../ast/scope.js';
import type { CompiledQuery, ReusableQuery } from '../compiled.js';
import { givesFresh, makesObjects, mayHoldFresh } from './facts/freshness.js';
import { isKnownSource, sourcesIfHarmless } from './facts/harmless.js';
import { scanAt } from './facts/scans.js';
import type { Stretch } from './facts/stretches.js';
import type { Planning } from './planning.js';

/** What a query around this one may know of it. */
export function summarise(stretches: readonly Stretch[], planning: Planning): CompiledQuery {
  const { model, consumer, lazyCalls } = planning;
  const method = consumer?.kind === 'method' ? consumer.name : consumer && 'toArray';
  const argumentSources = model.arguments.filter(({ role }) => role === 'source').map(({ value }) => value);
  return {
    consumer: method === 'collect' ? 'toArray' : method,
    yieldsGroups: model.yieldsGroups && lazyCalls.every(({ name }) => name !== 'map'),
    argumentSources,
    reusable: reusable(stretches, argumentSources, planning),
  };
}

function reusable(
  stretches: readonly Stretch[],
  argumentSources: t.Expression[],
  planning: Planning,
): ReusableQuery | undefined {
  const { model, consumer, aroundSite, state } = planning;
  const method = consumer?.kind === 'method' ? consumer : undefined;
  const callbackArguments = (method?.place.node.arguments ?? []) as t.Expression[];
  const args = [...model.arguments.map(({ value }) => value), ...callbackArguments];
  const ofArguments = sourcesIfHarmless(args, aroundSite);
  const isQuiet = stretches.every((stretch) => stretch.isQuiet);
  if (!ofArguments || !isQuiet) return undefined;

  const hasFreshRows = model.steps.some(makesObjects) || argumentSources.some(mayHoldFresh);
  const unknown = argumentSources.filter((node) => !isKnownSource(node, detachedPlace(node), aroundSite));
  return {
    arguments: args,
    sources: [...new Set([...ofArguments, ...unknown, ...stretches.flatMap(({ sources }) => sources!)])],
    hasFreshRows,
    makesObjects: method ? givesFresh(method.name, hasFreshRows, callbackArguments[0]) : true,
    state,
    firstScan: scanAt(0, model.steps, model.rangeNames),
  };
}
