import macro from './index.js';

export declare const oql: typeof macro.oql;
export default oql;
/** Each stage gets what the one before gave: ``pipe`' a ' |> .trim() |> greet` `` or `pipe(x, f, g)`. */
export declare const pipe: typeof macro.pipe;
/** Each stage returns a Result, and the next gets its value. Gives the first failure, or else the last Result. */
export declare const pipeRes: typeof macro.pipeRes;
/** Every stage gets the head. Gives the first Some, or else the last None. */
export declare const pipeOpt: typeof macro.pipeOpt;
/** The head and each stage give an Option, and the next gets its value. Gives the first None, or else the last Option. */
export declare const pipeMaybe: typeof macro.pipeMaybe;
/** Runs like `pipe`, and gives `undefined`. */
export declare const ignore: typeof macro.ignore;
/** Stages without a head, as a function of one argument: ``flow`.trim() |> Number` `` or `flow(f, g)`. */
export declare const flow: typeof macro.flow;
/** The value of a success. On a failure, the enclosing function returns that failure. */
export declare const orReturn: typeof macro.orReturn;
/** The value of a Some. On a None, the enclosing function returns that None. */
export declare const someOrReturn: typeof macro.someOrReturn;
// These two lines let a project that emits declarations name the runtime's types, through this package's entry points.
import type {} from '../dist/esm/index.js';
export type { AsyncQuery, Group, Query, Window } from '../dist/runtime/index.js';
