import { holdingOf } from '../holdings.js';
import type { Reading } from './reading.js';

export const readSelect: Reading<'select'> = (clause, reader) => {
  const value = reader.row(clause.value);
  const holds = holdingOf(value, reader.placeOf(value));
  return {
    value,
    binding: reader.bindInto(clause.into, holds, 'Select what you need of it: `select { … } into row`.'),
  };
};
