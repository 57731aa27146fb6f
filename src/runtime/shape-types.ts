// What `readResult` and `readOption` do at run time, said in types. Each one distributes over a union.

/** `Then` if `T` is `any`, which would otherwise take every branch of a conditional type at once. */
type IfAny<T, Then, Else> = 0 extends 1 & T ? Then : Else;

type Succeeded =
  | { ok: true }
  | { isOk: true }
  | { _tag: 'Right' | 'Success' }
  | { success: true }
  | { isOk(): boolean; value: unknown };

type Failed =
  | { ok: false }
  | { isOk: false }
  | { _tag: 'Left' | 'Failure' }
  | { success: false; _tag?: undefined }
  | { isOk(): boolean; error: unknown };

/** oxide.ts and purify-ts have one type for both outcomes. */
type OxideResult<T, E> = { isOk(): boolean; unwrap(): T; unwrapErr(): E; unwrapUnchecked(): unknown };
type PurifyEither<T, E> = { isRight(): boolean; unsafeCoerce(): T; leftToMaybe(): { unsafeCoerce(): E } };

/** A Result of any known library. */
export type AnyResult =
  | { ok: true; value: unknown }
  | { ok: false; error: unknown }
  // A bare flag. The keys that look-alikes most often have are ruled out.
  | { ok: boolean; data?: never; status?: never; message?: never }
  | { isOk: true; value: unknown }
  | { isOk: false; error: unknown }
  | { isOk(): boolean }
  | { _tag: 'Right'; right: unknown }
  | { _tag: 'Left'; left: unknown }
  | ({ _tag: 'Success' } & ({ success: unknown } | { value: unknown }))
  | ({ _tag: 'Failure' } & ({ failure: unknown } | { cause: unknown }))
  | ({ success: true } & ({ data: unknown } | { typed: boolean; output: unknown }))
  | ({ success: false } & ({ error: unknown } | { typed: boolean; issues: unknown }))
  | PurifyEither<unknown, unknown>;

/** The type of the first of `Keys` that `R` is sure to have. */
type Payload<R, Keys, Otherwise> = Keys extends [infer Key extends string, ...infer Rest]
  ? R extends Record<Key, infer Value>
    ? Value
    : Payload<R, Rest, Otherwise>
  : Otherwise;

/** The value that a success of type `R` holds. */
// prettier-ignore
export type SuccessOf<R> = IfAny<R, R,
  R extends Failed ? never
  : R extends OxideResult<infer T, unknown> ? T
  : R extends PurifyEither<infer T, unknown> ? T
  : R extends { _tag: 'Success'; success: infer T } ? T
  : Payload<R, ['value', 'val', 'right', 'output', 'data'], R extends { ok: true } ? undefined : never>
>;

/** The error that a failure of type `R` holds. */
// prettier-ignore
export type FailureOf<R> = IfAny<R, R,
  R extends Succeeded ? never
  : R extends OxideResult<unknown, infer E> ? E
  : R extends PurifyEither<unknown, infer E> ? E
  : Payload<R, ['error', 'val', 'left', 'failure', 'cause', 'issues'], R extends { ok: false } ? undefined : never>
>;

/**
 * The failures among the Results `R`, as an early return gives them. Where a library can name a failure without the
 * type of the value that it lacks, that name is taken, so that it fits the Result type of a later stage.
 */
// prettier-ignore
export type FailedResult<R> = IfAny<R, R,
  R extends Succeeded ? never
  : R extends OxideResult<unknown, unknown> & { isErr(): this is infer Narrowed } ? Narrowed
  : R extends { isLeft(): this is infer Narrowed } ? Narrowed
  : R extends { _unsafeUnwrap: unknown; [Symbol.iterator](): Iterator<infer Narrowed, unknown> } ? Narrowed
  : R
>;

type None =
  null | undefined | void | { _tag: 'None' } | { some: false; none: true } | { isJust: false; isNothing: true };

/** The value that a Some of type `O` holds. */
// prettier-ignore
export type SomeOf<O> = IfAny<O, O,
  O extends None ? never
  : O extends { _tag: 'Some'; value: infer T } ? T
  : O extends { isJust: true; isNothing: false; value: infer T } ? T
  : O extends { some: true; none: false; val: infer T } ? T
  : O extends { isSome(): boolean; unwrap(): infer T } ? T
  : O extends { isJust(): boolean; unsafeCoerce(): infer T } ? T
  : O
>;

/** The Somes among the Options `O`, as `pipeOpt` gives them. */
export type SomeOption<O> = IfAny<O, O, O extends unknown ? ([SomeOf<O>] extends [never] ? never : O) : never>;

/** The Nones among the Options `O`, as `pipeMaybe` gives them. */
// prettier-ignore
export type NoneOption<O> = IfAny<O, O,
  O extends None ? O
  : O extends { isSome(): boolean; value: unknown } ? never
  : O extends { isNone(): this is infer Narrowed } ? Narrowed
  : O extends { isNothing(): this is infer Narrowed } ? Narrowed
  : unknown extends O ? null | undefined
  : never
>;
