import { isArgument } from '../../model.js';
import { holdingOfItems } from '../holdings.js';
import type { Reading } from './reading.js';

export const readFrom: Reading<'from'> = (clause, reader) => {
  const isFirst = reader.scope.position === 0;
  const source = isFirst
    ? reader.argument(clause.source, 'source', 'The first source', 'source')
    : reader.row(clause.source);
  const node = isArgument(source) ? source.value : source;
  const binding = reader.bind(clause.pattern, holdingOfItems(node, reader.placeOf(node)));
  return { source, binding, text: reader.quote(clause.source) };
};
