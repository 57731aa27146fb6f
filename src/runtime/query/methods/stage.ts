import type { Callback } from './aggregates.js';

/** What a step gives for a row that is left out, and for one before which the rows end. */
export const SKIP: unique symbol = /* @__PURE__ */ Symbol();
export const END: unique symbol = /* @__PURE__ */ Symbol();

/** Gets what the callback gave for a row, and the row. Gives the row to pass on, `SKIP` or `END`. */
export type Step = (value: unknown, row: unknown) => unknown;

/** One run of a lazy method that gives at most one row for each. */
export interface Stage {
  /** The user's function, whose answer an async query awaits. Without one, the step gets the row twice. */
  callback?: Callback;
  /** Without one, the callback's answer is passed on. */
  step?: Step;
  /** The most rows to read. */
  limit?: number;
  /** Set if the stage passes on every row after this many, so that a sort before it can be told how many are wanted. */
  skips?: number;
}

/** What the consumer of a run tells the query that it reads. */
export interface Demand {
  /** The most rows that will be read. */
  wanted: number;
  /** Whether none of the user's code runs between the rows. */
  isQuiet: boolean;
}

/** Turns the demand on a stage into the demand on its source. */
export function passDemand(demand: Demand, { callback, limit = Infinity, skips = Infinity }: Stage): void {
  demand.wanted = Math.min(demand.wanted + skips, limit);
  demand.isQuiet &&= !callback;
}
