import type * as t from '@babel/types';
import type { Place } from '../../ast/place.js';
import { freeReferences } from '../../ast/references.js';
import { wrap } from '../../ast/rewrite.js';
import { recall } from './compute-once.js';
import { exposure, givesPrimitive } from './facts/freshness.js';
import type { Stretch } from './facts/stretches.js';
import { subqueriesOf, Variation } from './facts/variation.js';
import type { Planning } from './planning.js';

/** Keeps the join tables, indexes and memos of a subquery from one row to the next, where the row does not affect them. */
export function shareTables(stretch: Stretch, { model }: Planning): void {
  if (!stretch.isQuiet) return;
  for (const { place, step, reusable } of subqueriesOf(stretch, model)) {
    const variation = new Variation(step, model);
    const references = freeReferences(place.node);
    for (const { creation, contents, reuses, table } of reusable.state) {
      const names = references.filter((use) => isWithin(use, contents)).map(({ node }) => node.name);
      const inputs = variation.inputsOf(names, place);
      if (!inputs || variation.subqueriesIn(names).length > 0) continue;
      // The rows of all runs would share the objects that one run has made.
      const isExposed = !!table && !givesPrimitive(place.node);
      if (isExposed && table.makesObjects) continue;
      for (const reuse of reuses) reuse.name = stretch.reuse().name;
      const memo = stretch.keep(
        'shared',
        '$Memo',
        exposure(isExposed),
        inputs.length === 0 ? { contents, reuses } : undefined,
      );
      wrap(creation, (inner) => recall(memo, inputs, inner));
    }
  }
}

const isWithin = (place: Place | undefined, roots: readonly t.Node[]): boolean =>
  !!place && (roots.includes(place.node) || isWithin(place.parent, roots));
