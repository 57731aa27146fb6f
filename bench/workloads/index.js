import * as generators from './data.js';

const sort = (id, title, query, target) => ({ id, title, query, target, data: 'league', input: { rows: 200_000 } });

/**
 * - `query` names the function that each contender exports, and `data` the generator that `input` is passed to.
 * - `target` is the most that the macro's time may be, as a share of the loop's.
 * - `anyOrder` marks an answer whose row order libraries are free to choose.
 */
export const workloads = [
  { id: 'filter-large', title: 'filter and map, 1M rows', query: 'filterMap', target: 1, input: { rows: 1e6 } },
  { id: 'filter-tiny', title: 'filter and map, 10 rows', query: 'filterMap', target: 1.3, input: { rows: 10 } },
  { id: 'stored', title: 'for…of over a stored query, 1M rows', query: 'iterate', target: 1.4, input: { rows: 1e6 } },
  {
    id: 'top-small',
    title: 'join, filter, sort, top 3: 10k × 1k',
    query: 'topThree',
    target: 0.25,
    input: { rows: 10_000, customers: 1000 },
  },
  {
    id: 'top-large',
    title: 'join, filter, sort, top 3: 1M × 10k',
    query: 'topThree',
    target: 0.12,
    input: { rows: 1e6, customers: 10_000 },
  },
  {
    id: 'join-int',
    title: 'join 500k × 50k, integer ids',
    query: 'join',
    target: 0.6,
    anyOrder: true,
    input: { rows: 500_000, customers: 50_000 },
  },
  {
    id: 'join-string',
    title: 'join 500k × 50k, string ids',
    query: 'join',
    target: 1,
    anyOrder: true,
    input: { rows: 500_000, customers: 50_000, ids: 'string' },
  },
  {
    id: 'group-one',
    title: 'group and sum, 1M rows',
    query: 'groupSum',
    target: 1.1,
    anyOrder: true,
    input: { rows: 1e6 },
  },
  {
    id: 'group-two',
    title: 'group by a two-part key, 1M rows',
    query: 'groupByPair',
    target: 0.8,
    anyOrder: true,
    input: { rows: 1e6 },
  },
  sort('sort-int', 'sort 200k by an integer', 'sortByInteger', 0.4),
  sort('sort-float', 'sort 200k by a float', 'sortByFloat', 0.4),
  sort('sort-date', 'sort 200k by a Date', 'sortByDate', 0.4),
  sort('sort-string', 'sort 200k by a string, then a number', 'sortByTwo', 0.9),
  {
    id: 'pipe-plain',
    title: 'four-stage pipe, 10k calls',
    query: 'plainPipeline',
    target: 1.05,
    data: 'readings',
    input: { rows: 10_000 },
  },
  {
    id: 'pipe-result',
    title: 'four-stage pipeRes, 10k calls',
    query: 'resultPipeline',
    target: 1.3,
    data: 'readings',
    input: { rows: 10_000 },
  },
];

export const isQuery = (workload) => workload.data !== 'readings';

export const dataOf = ({ data = 'shop', input }) => generators[data](input);

/** The same workload with each of its tables `factor` times as long, though never cut to under ten rows. */
export function resized(workload, factor) {
  const resize = (value) =>
    typeof value === 'number' ? Math.max(Math.min(value, 10), Math.round(value * factor)) : value;
  const input = Object.fromEntries(Object.entries(workload.input).map(([name, value]) => [name, resize(value)]));
  return { ...workload, input };
}
