import { HELPERS } from '../../../virtual/pieces.js';
import type { Writing } from './writing.js';

export const writeFrom: Writing<'from'> = ({ pattern, source }, query) =>
  query.bind(pattern, `${HELPERS}.item(${query.source(source, query.isFirstClause)})`);
