import { levelsOf } from '../../ast/place.js';
import type { CallSite } from '../../expansion/macro.js';
import { absorbedPlaces, type Consumer, type Usage } from '../analyse/consumer.js';
import type { CompiledQuery } from '../compiled.js';
import { isOuterJoin, type QueryModel } from '../model.js';
import { computeOnce } from './compute-once.js';
import { makesObjects } from './facts/freshness.js';
import { bindingsOf, laterCodeOf, rowCodeOf } from './facts/row-code.js';
import { stretchesOf, type Stretch } from './facts/stretches.js';
import { filterBeforeJoins } from './filter-before-joins.js';
import { indexEqualities } from './index-equalities.js';
import { makeJoinTables } from './join-tables.js';
import { absorbLazyCalls } from './lazy-calls.js';
import { limitSorts } from './limit-sorts.js';
import { mergeSorts } from './merge-sorts.js';
import { plainGroups } from './plain-groups.js';
import type { Planning } from './planning.js';
import { rememberKeys } from './remember-keys.js';
import { streamAggregates } from './running-totals.js';
import { shareTables } from './share-tables.js';
import { summarise } from './summary.js';
import { watchSources } from './watch-sources.js';
import { keepWindowTotals } from './window-totals.js';

/** The rewrites that settle which code runs between which rows, in order. */
const SHAPING: ((planning: Planning) => void)[] = [
  absorbLazyCalls,
  mergeSorts,
  limitSorts,
  streamAggregates,
  plainGroups,
  keepWindowTotals,
];

/** The rewrites that then save work in each stretch of the query, in order. Most need it to be quiet. */
const SAVING: ((stretch: Stretch, planning: Planning) => void)[] = [
  filterBeforeJoins,
  rememberKeys,
  makeJoinTables,
  indexEqualities,
  shareTables,
  computeOnce,
  watchSources,
];

/**
 * Fused loops nest, by up to `LEVELS_PER_STEP` levels of the syntax tree for each step. A query that would reach deeper
 * than `FUSED_LEVELS` is compiled as a stored one, whose code is flat, so that no later pass overflows its stack.
 */
const FUSED_LEVELS = 200;
const LEVELS_PER_STEP = 4;

export interface Plan {
  /** Set if the query is to be fused. */
  consumer?: Consumer;
  /** Set if a run changes nothing, and reads no source but its arguments. */
  readOnly?: { makesRows: boolean };
  compiled: CompiledQuery;
}

/** Chooses the algorithms for a query, changing `model`. */
export function plan(model: QueryModel, usage: Usage, site: CallSite): Plan {
  const variables = model.steps.flatMap(bindingsOf).flatMap((binding) => binding.variables);
  const planning: Planning = {
    model,
    site,
    lazyCalls: usage.lazyCalls,
    consumer: canFuse(model, usage) ? usage.consumer : undefined,
    around: {
      place: site.place,
      variables: new Map(variables.map(({ name, holds }) => [name, holds])),
      functions: new Map(),
    },
    aroundSite: { place: site.place, variables: new Map(), functions: new Map() },
    state: [],
  };
  for (const rewrite of SHAPING) rewrite(planning);
  const stretches = stretchesOf(planning);
  const makesRows = model.steps.some(makesObjects);
  // The summary reads the code as the user wrote it, and gets the state as the rewrites add it.
  const compiled = summarise(stretches, planning);
  for (const stretch of stretches) for (const rewrite of SAVING) rewrite(stretch, planning);
  const onlyReads = !model.isAsync && stretches.every(({ sources }) => sources?.length === 0);
  return { consumer: planning.consumer, readOnly: onlyReads ? { makesRows } : undefined, compiled };
}

function canFuse({ steps, arguments: args }: QueryModel, usage: Usage): boolean {
  const code = [
    ...steps.flatMap((step) => [...rowCodeOf(step), ...laterCodeOf(step)]),
    ...args.map(({ value }) => value),
    ...absorbedPlaces(usage).map(({ node }) => node),
  ];
  const levels = (steps.length + usage.lazyCalls.length) * LEVELS_PER_STEP + [...levelsOf(code)].length;
  return levels <= FUSED_LEVELS && !steps.some(isOuterJoin);
}
