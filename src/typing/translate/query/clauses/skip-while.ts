import { HELPERS, js } from '../../../virtual/pieces.js';
import type { Writing } from './writing.js';

/** Only the first row after the clause is known to fail the condition, so nothing is narrowed. */
export const writeSkipWhile: Writing<'skipWhile'> = ({ condition }, query) =>
  query.row.add(js`if (${query.expression(condition)}) ${HELPERS}.use(); `);
