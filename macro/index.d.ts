import type * as runtime from '../dist/runtime/index.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- Plain tsc cannot read the text, and `unknown` rows would block their users. */
interface Oql {
  /** Compiles a query: ``oql`from x in xs where x > 1 select x * 2` ``. */
  <Row = any>(text: TemplateStringsArray, ...holes: unknown[]): runtime.Query<Row>;
  /** Compiles a query that is written as one string literal. */
  <Row = any>(text: string): runtime.Query<Row>;
  /** Compiles a query whose sources may be async iterables or promises, and whose clauses may `await`. */
  readonly async: {
    <Row = any>(text: TemplateStringsArray, ...holes: unknown[]): runtime.AsyncQuery<Row>;
    <Row = any>(text: string): runtime.AsyncQuery<Row>;
  };
}

declare const macro: Oql & { readonly default: Oql; readonly oql: Oql };

declare namespace macro {
  export type Query<T> = runtime.Query<T>;
  export type AsyncQuery<T> = runtime.AsyncQuery<T>;
  export type Group<K, T> = runtime.Group<K, T>;
}

export = macro;
