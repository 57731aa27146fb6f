import { HELPERS, js } from '../../../virtual/pieces.js';
import type { Writing } from './writing.js';

export const writeDistinct: Writing<'distinct'> = ({ key }, query) => {
  if (key) query.row.add(js`${HELPERS}.use(${query.expression(key)}); `);
};
