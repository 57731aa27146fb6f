import { HELPERS, js } from '../../../virtual/pieces.js';
import type { Writing } from './writing.js';

export const writeCount: Writing<'skip' | 'take'> = ({ count }, query) =>
  query.addArgument(js`${HELPERS}.count(${query.expression(count)}); `);
