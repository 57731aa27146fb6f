import type { Reading } from './reading.js';

export const readWindow: Reading<'window'> = ({ value, key, into }, reader) => ({
  value: reader.row(value),
  key: key && reader.key(key),
  carried: reader.scope.variables(),
  binding: reader.bind(into, 'window'),
});
