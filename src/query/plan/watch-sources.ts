import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import { unwrapped, wrap } from '../../ast/rewrite.js';
import { onlyReading } from '../compiled.js';
import { mustBeArray } from './facts/laziness.js';
import type { Stretch } from './facts/stretches.js';
import type { Planning } from './planning.js';

/** Declares the `$Reuse` of a stretch that has used one, and shows it each source, which may run the user's code. */
export function watchSources(stretch: Stretch, { model, site, consumer }: Planning): void {
  const { reuseName: reuse } = stretch;
  if (!reuse) return;
  const isQuiet = stretch.isLast && !consumer ? [expression`${model.run}.isQuiet`] : [];
  const watches = stretch.arguments.flatMap(({ name }) => {
    const source = consumer ? t.identifier(name) : expression`${name}.value`;
    return statements`${reuse}.watchOnce(${source});`;
  });
  // It comes before all else, since the selectors of a later window are declared earlier than they run.
  const [first] = model.steps;
  first.setup = [
    ...statements`const ${reuse} = ${t.newExpression(site.helper('$Reuse'), isQuiet)};`,
    ...watches,
    ...(first.setup ?? []),
  ];
  for (const source of new Set(stretch.sources)) {
    const watch = mustBeArray(source) ? expression`${reuse}.watchArray` : expression`${reuse}.watch`;
    wrap(unwrapped(source), (inner) => onlyReading(t.callExpression(watch, [inner])));
  }
}
