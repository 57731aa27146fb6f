import type { Step, StepKind } from '../../model.js';
import type { ClauseSyntax } from '../../parse/syntax.js';
import type { ClauseReader } from '../clause-reader.js';
import { readSkip, readTake } from './counts.js';
import { readDistinct } from './distinct.js';
import { readFrom } from './from.js';
import { readGroup } from './group.js';
import { readJoin } from './join.js';
import { readLet } from './let.js';
import { readOrderby } from './orderby.js';
import type { Reading } from './reading.js';
import { readSelect } from './select.js';
import { readCondition } from './where.js';
import { readWindow } from './window.js';

const READINGS: { [Kind in StepKind]: Reading<Kind> } = {
  from: readFrom,
  let: readLet,
  where: readCondition,
  orderby: readOrderby,
  join: readJoin,
  group: readGroup,
  window: readWindow,
  select: readSelect,
  distinct: readDistinct,
  skip: readSkip,
  take: readTake,
  skipWhile: readCondition,
  takeWhile: readCondition,
};

export function readClause(clause: ClauseSyntax, reader: ClauseReader): Step {
  const read = READINGS[clause.kind] as Reading<StepKind>;
  return { ...read(clause, reader), kind: clause.kind } as Step;
}
