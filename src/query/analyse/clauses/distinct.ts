import * as t from '@babel/types';
import type { Reading } from './reading.js';

export const readDistinct: Reading<'distinct'> = ({ key }, reader) => ({
  key: key ? reader.key(key) : t.identifier(reader.result.name),
});
