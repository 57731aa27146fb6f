import type { StepBodies, StepKind } from '../../model.js';
import type { ClauseSyntax } from '../../parse/syntax.js';
import type { ClauseReader } from '../clause-reader.js';

/** Reads the parts of a clause in written order, except that an expression comes before the pattern that may shadow it. */
export type Reading<Kind extends StepKind> = (
  clause: ClauseSyntax & { kind: Kind },
  reader: ClauseReader,
) => StepBodies[Kind];
