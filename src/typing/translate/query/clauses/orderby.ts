import { HELPERS, js } from '../../../virtual/pieces.js';
import type { Writing } from './writing.js';

export const writeOrderby: Writing<'orderby'> = ({ keys }, query) => {
  for (const { key, condition, using } of keys) {
    const sortKey = js`${HELPERS}.sortKey(${query.expression(key)})`;
    if (condition) query.addArgument(js`if (${query.expression(condition)}) ${HELPERS}.use(); `);
    query.row.add(using ? js`${sortKey}.using(${query.expression(using)}); ` : js`${sortKey}; `);
  }
};
