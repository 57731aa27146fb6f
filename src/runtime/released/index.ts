// What only code that an earlier release compiled calls. Each keeps its name and its behaviour, on today's runtime.
export { GroupTable as $KeyTable } from './groups.js';
export { asyncQuery as $asyncQuery, query as $query } from './queries.js';
export { SignedSorter as $Sorter } from './sorter.js';
export { MinOrMax as $Extreme, SumOrAverage as $Sum } from './totals.js';
