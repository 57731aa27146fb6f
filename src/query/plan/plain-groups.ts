import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { callOn, readOf } from '../../ast/members.js';
import { walk } from '../../ast/place.js';
import type { Reference } from '../../ast/references.js';
import { wrap } from '../../ast/rewrite.js';
import { asPlainAggregate, totalItems, type AggregateCall } from '../aggregates.js';
import { compiledQueryOf } from '../compiled.js';
import { isArgument, type QueryModel } from '../model.js';
import { rowCodeOf, usesOf } from './facts/row-code.js';
import type { Planning } from './planning.js';

/** Makes a plain object of each group that needs no methods of its own, so that they stay out of the bundle. */
export function plainGroups({ model, site }: Planning): void {
  for (const step of model.steps) {
    if (step.kind !== 'group' || step.totals || !t.isIdentifier(step.binding.pattern)) continue;
    if (step.binding.variables.length === 0) continue;
    const sources = sourcesIn(model);
    const changes = usesOf(step.binding.pattern.name, step, model).map((use): (() => void) | undefined => {
      const group = use.node as t.Identifier;
      if (readOf(use, 'key') || readOf(use, 'items')) return () => undefined;
      if (sources.has(group)) return () => wrap(group, (inner) => expression`${inner}.items`);
      const aggregate = aggregateOn(use);
      return aggregate && ((): void => totalItems(aggregate, expression`${group}.items`, site));
    });
    step.isPlain = changes.every((change) => change !== undefined);
    if (step.isPlain) for (const change of changes.reverse()) change!();
  }
}

function aggregateOn(use: Reference): AggregateCall | undefined {
  const call = callOn(use);
  return call && asPlainAggregate(call.call);
}

/** The sources of the query's later `from` clauses and of its subqueries. */
function sourcesIn({ steps }: QueryModel): Set<t.Node> {
  const sources = new Set<t.Node>();
  for (const step of steps) {
    if (step.kind === 'from' && !isArgument(step.source)) sources.add(step.source);
    for (const node of rowCodeOf(step)) {
      walk({ node }, (place) => compiledQueryOf(place.node)?.argumentSources.forEach((source) => sources.add(source)));
    }
  }
  return sources;
}
