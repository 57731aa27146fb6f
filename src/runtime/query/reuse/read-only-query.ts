import { Argument } from '../stored/argument.js';
import { storedQuery, type CompiledQuery, type Query } from '../stored/query.js';
import { READS_ONLY, type Reading } from './inert.js';

/** A stored query whose clauses change nothing, so that a query that reads it may still reuse its work. */
export function readOnlyQuery(
  { makesRows }: Pick<Reading, 'makesRows'>,
  start: CompiledQuery,
  ...args: unknown[]
): Query {
  const sources = args.filter((argument) => argument instanceof Argument).map(({ value }) => value);
  return Object.assign(storedQuery(start, ...args), { [READS_ONLY]: { sources, makesRows } });
}
