// A nested query is compiled before the one around it. This is what it leaves on its node for that one to know.
import type * as t from '@babel/types';
import type { Pattern } from './model.js';

export interface CompiledQuery {
  /** The method that was fused into it. Without one, the node's value is a query. */
  consumer?: string;
  yieldsGroups: boolean;
  /** The sources among its arguments. */
  argumentSources: t.Expression[];
  /** Set if it runs no unknown code, so that the query around it may reuse its work. */
  reusable?: ReusableQuery;
}

export interface ReusableQuery {
  /** The code that is evaluated where the query stands. */
  arguments: t.Expression[];
  /** What it iterates, at any depth. Only the running program can tell whether one runs the user's code. */
  sources: t.Expression[];
  /** Whether a row, and whether its value, may be or hold an object that the query made. */
  hasFreshRows: boolean;
  makesObjects: boolean;
  state: KeptState[];
  /** Its first `from`, which an index could serve if the query ran many times. */
  firstScan?: Scan;
}

/** A table, an index or a memo, which may serve the next run of its query too. */
export interface KeptState {
  /** Makes it. */
  creation: t.Expression;
  /** The code whose values fill it. */
  contents: t.Node[];
  /** Each mention of a `$Reuse` that it holds on to. */
  reuses: t.Identifier[];
  /** Set for a table: whether filling it plainly may make objects. */
  table?: { makesObjects: boolean };
}

/** A `from`, and the code that each of its items then meets. */
export interface Scan {
  source: t.Expression;
  pattern: Pattern;
  /** In written order: terms of a `where`, sources that depend on the row, and other values. */
  pieces: { node: t.Expression; role: 'term' | 'source' | 'value' }[];
  /** The variables that are bound among those, and the ones of them that hold an item of a source. */
  laterNames: string[];
  presentNames: string[];
}

export const compiledQueryOf = (node: t.Node): CompiledQuery | undefined =>
  node.extra?.compiledQuery as CompiledQuery | undefined;

export function markCompiled<N extends t.Node>(node: N, compiledQuery: CompiledQuery): N {
  node.extra = { ...node.extra, compiledQuery };
  return node;
}

/** The aggregate that a generated call stands for. Its selector is the call's last argument. */
export interface GeneratedAggregate {
  name: string;
  hasSelector: boolean;
}

/** Marks a generated node as one that changes nothing which the user's code can see. */
export function onlyReading(node: t.Expression, aggregate?: GeneratedAggregate): t.Expression {
  node.extra = { ...node.extra, onlyReads: true, aggregate };
  return node;
}

export const onlyReads = (node: t.Node): boolean => node.extra?.onlyReads === true;

export const generatedAggregateOf = (node: t.Node): GeneratedAggregate | undefined =>
  node.extra?.aggregate as GeneratedAggregate | undefined;
