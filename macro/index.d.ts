import type {
  EarlyReturnMacro,
  FlowMacro,
  IgnoreMacro,
  OrReturnMacro,
  PipeMacro,
  SomeOrReturnMacro,
} from '../dist/pipeline/signatures/index.js';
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

interface PipelineMacros {
  /** Each stage gets what the one before gave: ``pipe`' a ' |> .trim() |> greet` `` or `pipe(x, f, g)`. */
  readonly pipe: PipeMacro<'pipe'>;
  /** Each stage returns a Result, and the next gets its value. Gives the first failure, or else the last Result. */
  readonly pipeRes: EarlyReturnMacro<'pipeRes'>;
  /** Every stage gets the head. Gives the first Some, or else the last None. */
  readonly pipeOpt: EarlyReturnMacro<'pipeOpt'>;
  /** The head and each stage give an Option, and the next gets its value. Gives the first None, or else the last Option. */
  readonly pipeMaybe: PipeMacro<'pipeMaybe'>;
  /** Runs like `pipe`, and gives `undefined`. */
  readonly ignore: IgnoreMacro;
  /** Stages without a head, as a function of one argument: ``flow`.trim() |> Number` `` or `flow(f, g)`. */
  readonly flow: FlowMacro;
  /** The value of a success. On a failure, the enclosing function returns that failure. */
  readonly orReturn: OrReturnMacro;
  /** The value of a Some. On a None, the enclosing function returns that None. */
  readonly someOrReturn: SomeOrReturnMacro;
}

declare const macro: Oql & PipelineMacros & { readonly default: Oql; readonly oql: Oql };

declare namespace macro {
  export type Query<T> = runtime.Query<T>;
  export type AsyncQuery<T> = runtime.AsyncQuery<T>;
  export type Group<K, T> = runtime.Group<K, T>;
  export type Window<K, T> = runtime.Window<K, T>;
}

export = macro;
