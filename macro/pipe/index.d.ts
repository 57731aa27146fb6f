import type { EarlyReturnMacro, FlowMacro, IgnoreMacro, PipeMacro } from '../../dist/pipeline/signatures/index.js';

interface Macros {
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
  readonly default: PipeMacro<'pipe'>;
}

declare const macro: PipeMacro<'pipe'> & Macros;

export = macro;
