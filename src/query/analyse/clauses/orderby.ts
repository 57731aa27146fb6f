import * as t from '@babel/types';
import { pathText } from '../../../ast/members.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { macroError } from '../../../text/errors/index.js';
import { spanOf } from '../../../text/span.js';
import type { SortKey } from '../../model.js';
import type { SortKeySyntax } from '../../parse/syntax.js';
import { textOf } from '../../user-text.js';
import type { ClauseReader } from '../clause-reader.js';
import type { RangeScope } from '../range-scope.js';
import type { Reading } from './reading.js';

export const readOrderby: Reading<'orderby'> = ({ keys }, reader) => ({
  keys: keys.map((key) => readSortKey(key, reader)),
  carried: reader.scope.variables(),
});

function readSortKey(syntax: SortKeySyntax, reader: ClauseReader): SortKey {
  // A comparator may make sense of any key.
  const key = syntax.using ? reader.row(syntax.key) : reader.key(syntax.key);
  const condition =
    syntax.condition && reader.argument(syntax.condition, 'value', 'The condition of a direction', 'condition');
  const using = syntax.using && reader.argument(syntax.using, 'function', 'A comparator', 'compare');
  const ignoresKeys = t.isFunction(using?.value) && using.value.params.length === 0;
  if (!ignoresKeys && isConstant(key, reader.scope)) {
    const { name } = reader.scope.variables()[0] ?? { name: 'row' };
    const isNumber = t.isNumericLiteral(key) || t.isUnaryExpression(key);
    const column = isNumber ? 'column' : textOf(key, reader.query.site.file);
    throw macroError('constant-sort-key', spanOf(key), name, column);
  }
  return { key, text: reader.quote(syntax.key), descending: syntax.descending, condition, using };
}

/** Whether a key is a literal, a hole, or a name or path from outside that the query does not assign. */
function isConstant(written: t.Node, scope: RangeScope): boolean {
  const node = withoutTypes(written);
  if (t.isUnaryExpression(node)) return isConstant(node.argument, scope);
  if (t.isTemplateLiteral(node)) return node.expressions.every((part) => isConstant(part, scope));
  if (t.isLiteral(node)) return !node.extra?.compiledQuery;
  const [root] = pathText(node)?.split('.') ?? [];
  return root !== undefined && !scope.has(root) && !scope.assignedOuterNames.has(root);
}
