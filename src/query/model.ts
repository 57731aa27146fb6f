import type * as t from '@babel/types';
import type { Reference } from '../ast/references.js';
import type { AggregateName } from './aggregates.js';
import type { JoinType } from './parse/syntax.js';

export type Pattern = t.Identifier | t.ObjectPattern | t.ArrayPattern;

/** What the compiler can tell of a value. `matches` is the array of a `join … into`. */
export type Holding = 'query' | 'group' | 'window' | 'matches';

export interface RangeVariable {
  /** Unique in the query once analysis has ended. */
  name: string;
  /** Where its pattern binds it. */
  declaration?: Reference;
  uses: Reference[];
  /** The position of the last clause that uses it. */
  lastUse: number;
  holds?: Holding;
  /** Set once a right or full join has passed, after which it may be `undefined`. */
  mayBeAbsent?: boolean;
}

export interface Binding {
  pattern: Pattern;
  variables: RangeVariable[];
}

/** A value that is evaluated once, where the query stands. The steps know it by `name`. */
export interface Argument {
  name: string;
  value: t.Expression;
  /** Says how the value is checked. A `limit` is a count that may not be null. */
  role: 'source' | 'count' | 'limit' | 'function' | 'value';
  /** What an error calls it. */
  text: string;
}

export interface SortKey {
  key: t.Expression;
  text: string;
  descending: boolean;
  /** If this is falsy, the direction is the opposite one. */
  condition?: Argument;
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

/** Copies of terms of a later `where`, which drop a row before a join. A row for which they throw is kept. */
export interface EarlyFilter {
  /** The range variables in `test`. */
  variables: string[];
  test: t.Expression;
  /** Drops no row while this is true. */
  unless?: t.Expression;
}

/** An aggregate that a group keeps up to date in its property `field`, instead of keeping its items. */
export interface RunningTotal {
  aggregate: AggregateName;
  field: string;
  selector?: t.Expression;
  text: string;
  /** Where the aggregate is called. */
  loc?: t.SourceLocation | null;
}

/** A step that looks up keys. */
interface Keyed {
  /** Planned: the `$Reuse` that lets it remember objects that recur as keys. */
  reuse?: t.Identifier;
}

/** A step that stores rows, and gives them later. */
interface Carrying {
  /** The variables in scope that are used from here on. */
  carried: RangeVariable[];
}

export interface StepBodies {
  from: { binding: Binding; source: t.Expression | Argument; text: string };
  let: { binding: Binding; value: t.Expression };
  /** Differs from `let` only in that an async query awaits the value. */
  select: { binding: Binding; value: t.Expression };
  where: { condition: t.Expression };
  orderby: Carrying & {
    keys: SortKey[];
    /** Planned: the most rows that will be read. */
    limit?: t.Expression;
  };
  join: Keyed &
    Carrying & {
      type: JoinType;
      binding: Binding;
      source: Argument;
      condition: JoinCondition;
      into?: Binding;
      table: string;
      /** Planned: makes the table. */
      creation?: t.Expression;
      /** Planned. */
      outerFilter?: EarlyFilter;
      innerFilter?: EarlyFilter;
    };
  group: Keyed & {
    element: t.Expression;
    key: t.Expression;
    binding: Binding;
    /** Planned, if nothing needs the items. */
    totals?: RunningTotal[];
    /** Planned, if nothing needs the methods. */
    isPlain?: boolean;
  };
  window: Keyed &
    Carrying & {
      value: t.Expression;
      key?: t.Expression;
      binding: Binding;
      /** Planned, if nothing needs the methods of a group. */
      isPlain?: boolean;
    };
  distinct: Keyed & { key: t.Expression };
  skip: { count: Argument };
  take: { count: Argument };
  skipWhile: { condition: t.Expression };
  takeWhile: { condition: t.Expression };
}

export type StepKind = keyof StepBodies;

interface StepBase {
  loc?: t.SourceLocation | null;
  /** Planned: statements that run once, before the loops that reach this step. */
  setup?: t.Statement[];
}

/** A clause, or a lazy method at the call site, with its expressions parsed and its names resolved. */
export type Step<Kind extends StepKind = StepKind> = { [K in Kind]: StepBodies[K] & StepBase & { kind: K } }[Kind];

export interface QueryModel {
  isAsync: boolean;
  /** In the order of evaluation. */
  arguments: Argument[];
  steps: Step[];
  /** The names of all range variables. No two have the same. */
  rangeNames: ReadonlySet<string>;
  /** What the query yields for each row that passes all steps. */
  result: t.Expression;
  yieldsGroups: boolean;
  /** Variables that count the calls of a callback, from -1. */
  counters: string[];
  /** The variable for the run of a stored query. */
  run: string;
}

export const isArgument = (source: t.Expression | Argument): source is Argument => 'role' in source;

/** Whether a step is a join that gives its unmatched inner rows too. */
export const isOuterJoin = (step: Step): boolean =>
  step.kind === 'join' && (step.type === 'right' || step.type === 'full');
