// The types behind translate/early-returns.ts.
import type { AnyResult, FailedResult, FailureOf, NoneOption } from '../../runtime/shape-types.js';

/** An argument that is no Result is reported as such, and TypeScript then goes on with `AnyResult` itself. */
type Failure<R> = { any: AnyResult } extends { any: R } ? (0 extends 1 & R ? R : never) : FailedResult<R>;

/** Whether `Declared` is the same kind of object as the failure `F`, with room for its error. */
// prettier-ignore
type IsTwin<F, Declared> =
  Declared extends unknown
    ? { keys: keyof F; others: keyof Declared; error: FailureOf<F> } extends { keys: keyof Declared; others: keyof F; error: FailureOf<Declared> }
      ? true : never
    : never;

/** The failures of Effect, true-myth and others carry the type of the value that they lack, which must not count. */
// prettier-ignore
type Unmatched<F, Declared> =
  F extends { pipe: unknown } | { map: unknown } | { mapRight: unknown }
    ? ([IsTwin<F, Awaited<Declared>>] extends [never] ? F : never)
    : F;

/** Inside an object, a type parameter whose constraint holds no None comes out as `never`. */
type UnmatchedNone<O, Declared> = (O extends unknown ? { none: Unmatched<NoneOption<O>, Declared> } : never)['none'];

export interface Returning<Declared> {
  result<R extends AnyResult>(leave: (failure: Unmatched<Failure<R>, Declared>) => unknown, result: R): R;
  option<O>(leave: (none: UnmatchedNone<O, Declared>) => unknown, option: O): O;
}

export interface Holding {
  result<R extends AnyResult>(result: R): { argument: R; failure: Failure<R> };
  option<O>(option: O): { argument: O; failure: NoneOption<O> };
}

/** Without `noImplicitAny`, TypeScript does not follow what is assigned to a slot, and it is `any`. */
export type FailureIn<Slot> = Slot extends { failure: unknown } ? Slot['failure'] : never;
