import * as t from '@babel/types';
import type { Pattern } from '../model.js';

/**
 * What steps are lowered to. Each op decides how often the ops after it run. The two renderers, nested.ts and
 * flat.ts, know only these, so a new clause needs no change in them.
 */
export type Op =
  /** Runs statements. The constants that they declare are in scope for the rest of the segment. */
  | { kind: 'run'; statements: t.Statement[] }
  /** Goes on only if `test` holds. */
  | { kind: 'guard'; test: t.Expression }
  /** Runs `ops` to their end, and then goes on once. */
  | { kind: 'nest'; ops: Op[] }
  /** Goes on, counts `counter` down, and ends the segment when that has reached 0. */
  | { kind: 'limit'; counter: string }
  /** Goes on if `test` holds, and else ends the segment. */
  | { kind: 'stop'; test: t.Expression }
  /** Hands a row to the consumer of a stored query, which may pause the run. It is the last op. */
  | { kind: 'give'; row: t.Expression }
  | Loop;

export type Loop = EachLoop | MatchLoop;

/** Goes on for each item of a source. */
export interface EachLoop {
  kind: 'each';
  pattern: Pattern;
  source: t.Expression;
  /** The source is an argument of the query, is evaluated for each row, or is an array that the query made itself. */
  origin: 'argument' | 'row' | 'own';
  /** What an error calls a source of the user's. */
  text?: string;
  loc?: t.SourceLocation | null;
}

/** Goes on for each match of a join table, from `first` on, with its index in `match`. */
export interface MatchLoop {
  kind: 'matches';
  table: string;
  match: string;
  first: t.Expression;
  /** For a left or full join, a variable that the ops set. While it is false, the loop has a last round with match 0. */
  matched?: { name: string; initial: t.Expression };
}

/** The steps up to a sort, a grouping, a window or the end. Its first op is a loop, and it runs after the segment before it. */
export interface Segment {
  /** Declares the segment's state. */
  setup: t.Statement[];
  ops: Op[];
  /** Enlarges what the segment collects its rows in. It gets the name of a `$SampledSource`. */
  makeRoom?(source: string): t.Expression;
}

export const run = (statements: t.Statement[]): Op => ({ kind: 'run', statements });
export const guard = (test: t.Expression): Op => ({ kind: 'guard', test });
export const isLoop = (op: Op): op is Loop => op.kind === 'each' || op.kind === 'matches';
export const endsEarly = ({ kind }: Op): boolean => kind === 'limit' || kind === 'stop';

export function negated(test: t.Expression): t.Expression {
  return t.isUnaryExpression(test, { operator: '!' }) && !test.loc ? test.argument : t.unaryExpression('!', test);
}

export function declare(kind: 'const' | 'let', target: Pattern | string, value?: t.Expression): t.VariableDeclaration {
  const id = typeof target === 'string' ? t.identifier(target) : target;
  return t.variableDeclaration(kind, [t.variableDeclarator(id, value)]);
}

export const bind = (target: Pattern | string, value: t.Expression): Op => run([declare('const', target, value)]);
