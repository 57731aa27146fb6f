import { HELPERS, js } from '../../../virtual/pieces.js';
import type { Writing } from './writing.js';

export const writeWindow: Writing<'window'> = ({ value, key, into }, query) =>
  query.bind(into, js`${HELPERS}.window(${query.value(value)}, ${key ? query.value(key) : 'void 0'})`, 'window');
