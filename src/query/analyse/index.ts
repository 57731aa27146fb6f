import * as t from '@babel/types';
import type { QueryModel, Step } from '../model.js';
import { ClauseReader, type QuerySite } from './clause-reader.js';
import { readClause } from './clauses/index.js';

/** Reads clauses that are in a valid order. `reserved` are names that the range variables must not hide. */
export function analyse(query: QuerySite, reserved: Iterable<string>): QueryModel {
  const reader = new ClauseReader(query);
  const steps = query.clauses.map((clause, position): Step => {
    query.site.coverage?.onClause(query.siteText.text, clause);
    reader.clause = clause;
    reader.scope.position = position;
    return { ...readClause(clause, reader), loc: reader.location() };
  });
  steps.forEach((step, position) => {
    // A join needs its outer row for its own condition too.
    const firstUse = step.kind === 'join' ? position : position + 1;
    if ('carried' in step) step.carried = step.carried.filter(({ lastUse }) => lastUse >= firstUse);
  });
  return {
    isAsync: query.kind === 'async',
    arguments: reader.arguments,
    steps,
    rangeNames: reader.scope.makeNamesUnique(reserved),
    result: t.identifier(reader.result.name),
    yieldsGroups: reader.result.holds === 'group',
    counters: [],
    run: query.site.names.local('run'),
  };
}
