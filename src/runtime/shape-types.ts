// What `readResult` and `readOption` do at run time, said in types. Each one distributes over a union.

/** `Then` if `T` is `any`, which would otherwise take every branch of a conditional type at once. */
type IfAny<T, Then, Else> = 0 extends 1 & T ? Then : Else;

type Succeeded =
  | { ok: true }
  | { isOk: true }
  | { _tag: 'Right' | 'Success' }
  | { type: 'Success'; value: unknown }
  | { status: 'fulfilled'; value: unknown }
  | { success: true }
  | { isOk(): boolean; value: unknown };

type Failed =
  | { ok: false }
  | { isOk: false }
  | { _tag: 'Left' | 'Failure' }
  | { type: 'Failure'; error: unknown }
  | { status: 'rejected'; reason: unknown }
  | { success: false; _tag?: undefined }
  | { isOk(): boolean; error: unknown };

/** Results with one type for both outcomes: of oxide.ts, purify-ts, @sniptt/monads and monet. */
// prettier-ignore
type Payloads<R> =
  R extends { isOk(): boolean; unwrap(): infer T; unwrapErr(): infer E } ? [T, E]
  : R extends { isRight(): boolean; unsafeCoerce(): infer T; leftToMaybe(): { unsafeCoerce(): infer E } } ? [T, E]
  : R extends { isRight(): boolean; unwrapRight(): infer T; unwrapLeft(): infer E } ? [T, E]
  : R extends { isRight(): boolean; right(): infer T; left(): infer E } ? [T, E]
  : R extends { isSuccess(): boolean; success(): infer T; fail(): infer E } ? [T, E]
  : [];

// TypeScript before 5.6 refuses `this is` in a conditional type, so each of these guards has an interface.
interface ErrGuard<Narrowed> {
  isErr(): this is Narrowed;
}
interface LeftGuard<Narrowed> {
  isLeft(): this is Narrowed;
}
interface NoneGuard<Narrowed> {
  isNone(): this is Narrowed;
}
interface NothingGuard<Narrowed> {
  isNothing(): this is Narrowed;
}

// TypeScript before 5.6 refuses `this is` in a conditional type, so each of these guards has an interface.
interface ErrGuard<Narrowed> {
  isErr(): this is Narrowed;
}
interface LeftGuard<Narrowed> {
  isLeft(): this is Narrowed;
}
interface NoneGuard<Narrowed> {
  isNone(): this is Narrowed;
}
interface NothingGuard<Narrowed> {
  isNothing(): this is Narrowed;
}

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
  | { type: 'Success'; value: unknown }
  | { type: 'Failure'; error: unknown }
  | { status: 'fulfilled'; value: unknown }
  | { status: 'rejected'; reason: unknown }
  | { isRight(): boolean }
  | { isSuccess(): boolean; success(): unknown; fail(): unknown };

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
  : Payloads<R> extends [infer T, unknown] ? T
  : R extends { _tag: 'Success'; success: infer T } ? T
  : Payload<R, ['value', 'val', 'right', 'output', 'data'], R extends { ok: true } ? undefined : never>
>;

/** The error that a failure of type `R` holds. */
// prettier-ignore
export type FailureOf<R> = IfAny<R, R,
  R extends Succeeded ? never
  : Payloads<R> extends [unknown, infer E] ? E
  : R extends { ok: false; val: null; err: infer E; unwrap?: undefined } ? E
  : Payload<R, ['error', 'val', 'left', 'failure', 'cause', 'issues', 'reason'], R extends { ok: false } ? undefined : never>
>;

/**
 * The failures among the Results `R`, as an early return gives them. Where a library can name a failure without the
 * type of the value that it lacks, that name is taken, so that it fits the Result type of a later stage.
 */
// prettier-ignore
export type FailedResult<R> = IfAny<R, R,
  R extends Succeeded ? never
  : R extends { unwrapUnchecked: unknown } & ErrGuard<infer Narrowed> ? Narrowed
  : R extends LeftGuard<infer Narrowed> ? Narrowed
  : R extends { _unsafeUnwrap: unknown; [Symbol.iterator](): Iterator<infer Narrowed, unknown> } ? Narrowed
  : R
>;

type None =
  | null
  | undefined
  | void
  | { _tag: 'None' }
  | { some: false; none: true }
  | { isJust: false; isNothing: true }
  | { tag: 'None'; isSome: unknown };

/** An Option of option-t has these two keys and no other. */
type IfOptionT<O, Then, Else> = [keyof O] extends ['ok' | 'val'] ? Then : Else;

/** The value that a Some of type `O` holds. */
// prettier-ignore
export type SomeOf<O> =
  O extends None ? never
  : O extends { _tag: 'Some'; value: infer T } ? T
  : O extends { isJust: true; isNothing: false; value: infer T } ? T
  : O extends { some: true; none: false; val: infer T } ? T
  : O extends { isSome(): boolean; unwrap(): infer T } ? T
  : O extends { tag: 'Some'; isSome: unknown; value: infer T } ? T
  : O extends { isSome(): boolean; some(): infer T } ? T
  : O extends { isJust(): boolean; unsafeCoerce(): infer T } ? T
  : O extends { ok: true; val: infer T } ? IfOptionT<O, T, O>
  : O extends { ok: false; val: null } ? IfOptionT<O, never, O>
  : O;

/** The Somes among the Options `O`, as `pipeOpt` gives them. */
export type SomeOption<O> = IfAny<O, O, O extends unknown ? ([SomeOf<O>] extends [never] ? never : O) : never>;

/** The Nones among the Options `O`, as `pipeMaybe` gives them. */
// prettier-ignore
export type NoneOption<O> =
  O extends None ? O
  : O extends { isSome: unknown; value: unknown } ? never
  : O extends { ok: false; val: null } ? IfOptionT<O, O, never>
  : O extends NoneGuard<infer Narrowed> ? Narrowed
  : O extends NothingGuard<infer Narrowed> ? Narrowed
  : O extends { isSome(): boolean; isNone(): boolean } ? O
  : unknown extends O ? null | undefined
  : never;
