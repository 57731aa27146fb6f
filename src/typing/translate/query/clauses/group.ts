import { HELPERS, js } from '../../../virtual/pieces.js';
import type { Writing } from './writing.js';

export const writeGroup: Writing<'group'> = (clause, query) => {
  const group = js`${HELPERS}.group(${query.value(clause.element)}, ${query.value(clause.key)})`;
  query.yield(query.site.standIn(clause, group), clause.into, 'group');
};
