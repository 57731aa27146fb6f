import type { Writing } from './writing.js';

export const writeLet: Writing<'let'> = ({ pattern, value }, query) =>
  query.bind(pattern, query.expression(value), query.holdingOf(value));
