import * as t from '@babel/types';
import type { Binding, QueryModel, Step, StepBodies, StepKind } from '../model.js';
import type { ClauseSyntax, Code } from '../parse/syntax.js';
import { ClauseReader, type QuerySite } from './clause-reader.js';
import { readJoin } from './join.js';

/** A reader that also knows the variable that holds the value of the ending clause. */
class QueryReader extends ClauseReader {
  result = '';

  /** Binds the value of a `select` or `group`, after which nothing else is in scope. */
  bindInto(into: Code | undefined, hint: string, mend: string): Binding {
    this.endScope(this.scope.variables(), `${this.clause.kind} … into`, mend);
    if (into) return this.bind(into);
    this.result = this.query.site.names.local(hint);
    return { pattern: t.identifier(this.result), variables: [] };
  }
}

type Readers = {
  [K in StepKind]: (clause: ClauseSyntax & { kind: K }, reader: QueryReader) => StepBodies[K];
};

// Properties are read in written order, and an expression comes before the pattern that may shadow its names.
const READERS: Readers = {
  from: ({ source, pattern }, reader) => ({
    source: reader.scope.position === 0 ? reader.argument(source, 'source', 'The first source') : reader.row(source),
    binding: reader.bind(pattern),
  }),
  let: ({ value, pattern }, reader) => ({ value: reader.row(value), binding: reader.bind(pattern) }),
  where: ({ condition }, reader) => ({ condition: reader.row(condition) }),
  orderby: ({ keys }, reader) => ({
    keys: keys.map(({ key, descending, using }) => ({
      key: reader.row(key),
      descending,
      using: using && reader.argument(using, 'function', 'A comparator'),
    })),
    carried: reader.scope.variables(),
  }),
  join: readJoin,
  group: ({ element, key, into }, reader) => ({
    element: reader.row(element),
    key: reader.row(key),
    binding: reader.bindInto(into, 'group', "Use the group's `key` or `items`, or an aggregate such as `sum`."),
  }),
  select: ({ value, into }, reader) => ({
    value: reader.row(value),
    binding: reader.bindInto(into, 'row', 'Select what you need of it: `select { … } into row`.'),
  }),
  distinct: ({ key }, reader) => ({ key: key ? reader.row(key) : t.identifier(reader.result) }),
  skip: ({ count }, reader) => ({ count: reader.argument(count, 'count', 'The count of `skip`') }),
  take: ({ count }, reader) => ({ count: reader.argument(count, 'count', 'The count of `take`') }),
};

/** Reads clauses that are in a valid order. `reserved` are names that the range variables must not hide. */
export function analyse(query: QuerySite, reserved: Iterable<string>): QueryModel {
  const reader = new QueryReader(query);
  const steps = query.clauses.map((clause, position) => {
    reader.clause = clause;
    reader.scope.position = position;
    const read = READERS[clause.kind as StepKind] as (clause: ClauseSyntax, reader: QueryReader) => object;
    return { ...read(clause, reader), kind: clause.kind, loc: reader.location() } as Step;
  });
  steps.forEach((step, position) => {
    if (step.kind === 'orderby') step.carried = step.carried.filter(({ lastUse }) => lastUse > position);
  });
  const rangeNames = reader.scope.makeNamesUnique(reserved);
  const result = t.identifier(reader.result);
  return { isAsync: query.kind === 'async', arguments: reader.arguments, steps, rangeNames, result, counters: [] };
}
