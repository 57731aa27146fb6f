import { tpch } from '../tpch/tables.js';
import * as seeded from './data.js';

/**
 * - `query` names the function that each contender exports, and `data` the generator that `input` is passed to.
 * - `target` is the most that the macro's time may be, as a share of the time of `baseline`: the loop, unless given.
 * - `anyOrder` marks an answer whose row order libraries are free to choose, and `isApproximate` one whose numbers need
 *   agree in single precision only.
 * - `preludes` are further work for a busy process, which only this workload would feel.
 */
const workload = (id, title, query, target, input, traits) => ({ id, title, query, target, input, ...traits });

const section = (title, traits, members) => members.map((member) => ({ section: title, ...traits, ...member }));

const ORDERED = { anyOrder: false };
const PLAYERS = { data: 'league' };
const PEOPLE = { data: 'directory' };

// prettier-ignore
export const workloads = [
  ...section('Filters and stored queries', {}, [
    workload('filter-tiny', 'filter and map, 10 rows', 'filterMap', 1.3, { rows: 10 }),
    workload('filter-large', 'filter and map, 1M rows', 'filterMap', 1, { rows: 1e6 }),
    workload('stored-array', 'stored, `.toArray()`, 10k rows', 'storedArray', 1.2, { rows: 10_000 }),
    workload('stored-chain', 'stored, `.filter().map().toArray()`, 10k rows', 'storedChain', 1.8, { rows: 10_000 }),
    workload('stored-top', 'stored and sorted, `.take(10)`, 100k rows', 'storedTopTen', 1.5, { rows: 1e5 }, { baseline: 'fused' }),
    workload('stored-iterate', 'stored, `for…of`, 1M rows', 'iterate', 1.4, { rows: 1e6 }),
  ]),
  ...section('Joins', { anyOrder: true }, [
    workload('join-tiny', 'join 20 × 5', 'join', 1, { rows: 20, customers: 5 }),
    workload('join-small', 'join 1,000 × 100', 'join', 0.9, { rows: 1000, customers: 100 }),
    workload('join-int', 'join 500k × 50k, integer ids', 'join', 0.6, { rows: 5e5, customers: 50_000 }),
    workload('join-string', 'join 500k × 50k, string ids', 'join', 1, { rows: 5e5, customers: 50_000, ids: 'string' }),
    workload('join-from', 'two `from`s and a `where`, 20k × 2k', 'joinByWhere', 1.5, { rows: 20_000, customers: 2000 }),
    workload('join-where', 'join 2k × 200k, then filter each side', 'joinThenFilter', 2, { rows: 2e5, customers: 2000 }),
    workload('subquery-sum', 'a sum for each row by a subquery, 2k × 20k', 'spendOfEach', 1.5, { rows: 20_000, customers: 2000 }, ORDERED),
    workload('top-small', 'join, filter, sort, top 3: 10k × 1k', 'topThree', 0.25, { rows: 10_000, customers: 1000 }, ORDERED),
    workload('top-large', 'join, filter, sort, top 3: 1M × 10k', 'topThree', 0.12, { rows: 1e6, customers: 10_000 }, ORDERED),
  ]),
  ...section('Groups', { anyOrder: true }, [
    workload('group-tiny', 'sum by an integer, 20 rows', 'groupByInteger', 0.9, { rows: 20, customers: 5 }),
    workload('group-small', 'sum by an integer, 1,000 rows', 'groupByInteger', 0.8, { rows: 1000, customers: 100 }),
    workload('group-string', 'sum by a string, 1,000 rows', 'groupSum', 1.2, { rows: 1000, skus: 100 }),
    workload('group-one', 'sum by a string, 1M rows', 'groupSum', 1.1, { rows: 1e6 }),
    workload('group-two', 'sum by a two-part key, 1M rows', 'groupByPair', 0.8, { rows: 1e6 }),
    workload('distinct', 'distinct strings, 1,000 rows', 'distinctStrings', 1.2, { rows: 1000, skus: 100 }),
    workload('subquery-best', 'best two of each of 10k groups, 100k rows', 'bestTwoOfEach', 1, { rows: 1e5, skus: 10_000 }),
  ]),
  ...section('Sorts', PLAYERS, [
    workload('sort-number-20', 'sort 20 by an integer', 'sortByInteger', 0.7, { rows: 20 }),
    workload('sort-number-200', 'sort 200 by an integer', 'sortByInteger', 0.6, { rows: 200 }),
    workload('sort-number-5k', 'sort 5,000 by an integer', 'sortByInteger', 0.45, { rows: 5000 }),
    workload('sort-int', 'sort 200k by an integer', 'sortByInteger', 0.4, { rows: 2e5 }),
    workload('sort-float', 'sort 200k by a float', 'sortByFloat', 0.4, { rows: 2e5 }),
    workload('sort-date', 'sort 200k by a Date', 'sortByDate', 0.4, { rows: 2e5 }),
    workload('sort-name-200', 'sort 200 by a unique string', 'sortByName', 0.75, { rows: 200 }, PEOPLE),
    workload('sort-name-5k', 'sort 5,000 by a unique string', 'sortByName', 0.7, { rows: 5000 }, PEOPLE),
    workload('sort-collator', 'sort 5,000 with a collator', 'sortByCollator', 1, { rows: 5000 }, PEOPLE),
    workload('sort-string', 'sort 200k by a string, then a number', 'sortByTwo', 0.9, { rows: 2e5 }),
  ]),
  ...section('Windows', { anyOrder: true, preludes: ['busy/windows.js'] }, [
    workload('window-rank', 'sort and rank, 100k rows', 'rank', 1.5, { rows: 1e5 }, PLAYERS),
    workload('window-total', 'running total, 100k rows', 'runningTotal', 1.5, { rows: 1e5 }),
    workload('window-average', 'moving average of 7, 100k rows', 'movingAverage', 1.5, { rows: 1e5 }, { isApproximate: true }),
  ]),
  ...section('Async queries', { isAsync: true }, [
    workload('async-generator', 'filter and sum 100k rows from a generator', 'sumOfStream', 1.2, { rows: 1e5 }),
    workload('async-promise', 'filter and sum a promise of 100k rows', 'sumOfPromise', 3, { rows: 1e5 }),
  ]),
  ...section('Pipelines and early return', { data: 'readings' }, [
    workload('pipe-plain', 'four-stage `pipe`, 10k calls', 'plainPipeline', 1.05, { rows: 10_000 }),
    workload('pipe-result', 'four-stage `pipeRes`, 10k calls', 'resultPipeline', 1.3, { rows: 10_000 }),
    workload('early-return', 'four steps with `orReturn`, 10k calls', 'earlyReturn', 1.1, { rows: 10_000 }),
  ]),
];

export const isQuery = ({ data }) => data !== 'readings';

const generators = { ...seeded, tpch };

export const dataOf = ({ data = 'shop', input }) => generators[data](input);

/** The same workload with each of its tables `factor` times as long, though never cut to under ten rows. */
export function resized(original, factor) {
  const resize = (value) =>
    typeof value === 'number' ? Math.max(Math.min(value, 10), Math.round(value * factor)) : value;
  const input = Object.fromEntries(Object.entries(original.input).map(([name, value]) => [name, resize(value)]));
  return { ...original, input };
}
