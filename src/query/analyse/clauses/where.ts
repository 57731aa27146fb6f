import type { StepBodies } from '../../model.js';
import type { Code } from '../../parse/syntax.js';
import type { ClauseReader } from '../clause-reader.js';

/** Reads `where`, `take while` and `skip while`. */
export const readCondition = ({ condition }: { condition: Code }, reader: ClauseReader): StepBodies['where'] => ({
  condition: reader.condition(condition),
});
