import type * as t from '@babel/types';
import type { Reference } from '../ast/references.js';
import type { JoinType } from './parse/syntax.js';

export type Pattern = t.Identifier | t.ObjectPattern | t.ArrayPattern;

export interface RangeVariable {
  /** Unique in the query once analysis has ended. */
  name: string;
  /** Where its pattern binds it. */
  declaration?: Reference;
  uses: Reference[];
  /** The position of the last clause that uses it. */
  lastUse: number;
}

export interface Binding {
  pattern: Pattern;
  variables: RangeVariable[];
}

/** A value that is evaluated once, where the query stands. The steps know it by `name`. */
export interface Argument {
  name: string;
  value: t.Expression;
  /** Says how the value is checked. */
  role: 'source' | 'count' | 'function' | 'value';
}

export interface SortKey {
  key: t.Expression;
  descending: boolean;
  using?: Argument;
}

/** What a join condition asks of the rows of one side, in written order. */
export interface JoinTerm {
  isKey: boolean;
  value: t.Expression;
}

export interface JoinCondition {
  outer: JoinTerm[];
  inner: JoinTerm[];
  /** The filters that use both sides. */
  paired: t.Expression[];
}

export type AggregateName = 'count' | 'sum' | 'average' | 'min' | 'max';

/** An aggregate that a group keeps up to date in its property `field`, instead of keeping its items. */
export interface RunningTotal {
  aggregate: AggregateName;
  field: string;
  selector?: t.Expression;
  /** Where the aggregate is called. */
  loc?: t.SourceLocation | null;
}

export interface StepBodies {
  from: { binding: Binding; source: t.Expression | Argument };
  let: { binding: Binding; value: t.Expression };
  /** Differs from `let` only in that an async query awaits the value. */
  select: { binding: Binding; value: t.Expression };
  where: { condition: t.Expression };
  orderby: {
    keys: SortKey[];
    /** The variables in scope that later clauses use. */
    carried: RangeVariable[];
    /** Planned: the counts whose sum is the most rows that will be read. */
    limit?: (Argument | number)[];
  };
  join: { type: JoinType; binding: Binding; source: Argument; condition: JoinCondition; into?: Binding };
  group: {
    element: t.Expression;
    key: t.Expression;
    binding: Binding;
    /** Planned, if nothing needs the items. */
    totals?: RunningTotal[];
  };
  distinct: { key: t.Expression };
  skip: { count: Argument };
  take: { count: Argument };
}

export type StepKind = keyof StepBodies;

/** A clause, or a lazy method at the call site, with its expressions parsed and its names resolved. */
export type Step<Kind extends StepKind = StepKind> = {
  [K in Kind]: StepBodies[K] & { kind: K; loc?: t.SourceLocation | null };
}[Kind];

export interface QueryModel {
  isAsync: boolean;
  /** In the order of evaluation. */
  arguments: Argument[];
  steps: Step[];
  /** The names of all range variables. No two have the same. */
  rangeNames: ReadonlySet<string>;
  /** What the query yields for each row that passes all steps. */
  result: t.Expression;
  /** Variables that count the calls of a callback, from -1. */
  counters: string[];
}
