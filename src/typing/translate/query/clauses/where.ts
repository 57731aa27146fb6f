import type { Writing } from './writing.js';

/** Each row after the clause has passed the condition, which therefore narrows. */
export const writeWhere: Writing<'where' | 'takeWhile'> = ({ condition }, query) =>
  query.row.filter(query.condition(condition));
