import type { Writing } from './writing.js';

export const writeSelect: Writing<'select'> = (clause, query) => {
  const { site } = query;
  const value = query.value(clause.value);
  const holds = clause.into && query.holdingOf(clause.value);
  query.yield(query.isAsync ? site.standIn(clause.value, site.awaited(value)) : value, clause.into, holds);
};
