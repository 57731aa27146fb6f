import type { Reading } from './reading.js';

export const readGroup: Reading<'group'> = ({ element, key, into }, reader) => ({
  element: reader.row(element),
  key: reader.key(key),
  binding: reader.bindInto(into, 'group', "Use the group's `key` or `items`, or an aggregate such as `sum`."),
});
