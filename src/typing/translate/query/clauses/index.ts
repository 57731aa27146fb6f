import type { ClauseSyntax } from '../../../../query/parse/syntax.js';
import type { QueryWriter } from '../query-writer.js';
import { writeCount } from './counts.js';
import { writeDistinct } from './distinct.js';
import { writeFrom } from './from.js';
import { writeGroup } from './group.js';
import { writeJoin } from './join.js';
import { writeLet } from './let.js';
import { writeOrderby } from './orderby.js';
import { writeSelect } from './select.js';
import { writeSkipWhile } from './skip-while.js';
import { writeWhere } from './where.js';
import { writeWindow } from './window.js';
import type { ClauseKind, Writing } from './writing.js';

const WRITINGS: { [Kind in ClauseKind]: Writing<Kind> } = {
  from: writeFrom,
  let: writeLet,
  where: writeWhere,
  orderby: writeOrderby,
  join: writeJoin,
  group: writeGroup,
  window: writeWindow,
  select: writeSelect,
  distinct: writeDistinct,
  skip: writeCount,
  take: writeCount,
  skipWhile: writeSkipWhile,
  takeWhile: writeWhere,
};

export function writeClause(clause: ClauseSyntax, query: QueryWriter): void {
  const write = WRITINGS[clause.kind] as Writing<ClauseKind>;
  write(clause, query);
}
