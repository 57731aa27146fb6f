import { holdingOf } from '../holdings.js';
import type { Reading } from './reading.js';

export const readLet: Reading<'let'> = (clause, reader) => {
  const value = reader.row(clause.value);
  return { value, binding: reader.bind(clause.pattern, holdingOf(value, reader.placeOf(value))) };
};
