import type { Reading } from './reading.js';

export const readSkip: Reading<'skip'> = ({ count }, reader) => ({
  count: reader.argument(count, 'count', 'The count of `skip`', 'skip'),
});

export const readTake: Reading<'take'> = ({ count }, reader) => ({
  count: reader.argument(count, 'limit', 'The count of `take`', 'take'),
});
