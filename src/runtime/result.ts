import { notAResult } from './errors/pipeline.js';
import { hasOnlyKeys, isFunction, isShape, type Shape } from './shape.js';

export interface Ok<T> {
  readonly ok: true;
  readonly value: T;
}

export interface Err<E> {
  readonly ok: false;
  readonly error: E;
}

export type Result<T, E = unknown> = Ok<T> | Err<E>;

/** A success. It has one signature, not two, so that it keeps its type parameter when it is passed as a stage. */
export const ok: <T = void>(...value: [value: T] | []) => Ok<T> = <T>(value?: T) => ({ ok: true, value: value as T });

/** A failure. A literal keeps its type, so that the errors of a pipeline form a union. */
export const err = <const E>(error: E): Err<E> => ({ ok: false, error });

/** The plain form of a Result, or `undefined` for a value that is none. */
type Reading = Result<unknown> | undefined;

const toPlain = (succeeded: boolean, payload: unknown): Reading => (succeeded ? ok(payload) : err(payload));

/** Demands the payload's key, so that a look-alike is refused rather than unwrapped to `undefined`. */
function fromKeys(shape: Shape, succeeded: boolean, valueKey = 'value', errorKey = 'error'): Reading {
  const key = succeeded ? valueKey : errorKey;
  return key in shape ? toPlain(succeeded, shape[key]) : undefined;
}

/** Results with a boolean `ok`. */
function readByOk(shape: Shape, succeeded: boolean): Reading {
  // A bare flag is what JSON leaves of `ok(undefined)`.
  const isPlain = (succeeded ? 'value' : 'error') in shape || hasOnlyKeys(shape, 'ok');
  if (isPlain) return shape as Result<unknown>;
  // option-t sets the unused side to null. Only a method tells its `Err(true)` from the `Err(null)` of ts-results.
  const unused = succeeded ? shape.err : shape.val;
  if (unused === null && !shape.unwrap) return fromKeys(shape, succeeded, 'val', 'err');
  // ts-results
  return shape.err === !succeeded ? fromKeys(shape, succeeded, 'val', 'val') : undefined;
}

/** Results that name their outcome in a string. */
function readByTag(shape: Shape): Reading {
  const { _tag: tag, type, status } = shape;
  // fp-ts, and the Either of Effect 3
  if (tag === 'Right' || tag === 'Left') return fromKeys(shape, tag === 'Right', 'right', 'left');
  // Effect's Result, or else its Exit
  if (tag === 'Success' || tag === 'Failure') {
    const succeeded = tag === 'Success';
    return fromKeys(shape, succeeded, 'success', 'failure') ?? fromKeys(shape, succeeded, 'value', 'cause');
  }
  // byethrow
  if (type === 'Success' || type === 'Failure') return fromKeys(shape, type === 'Success');
  // Promise.allSettled. React writes the same properties on a promise.
  const isSettled = (status === 'fulfilled' || status === 'rejected') && !shape.then;
  return isSettled ? fromKeys(shape, status === 'fulfilled', 'value', 'reason') : undefined;
}

/** Results that tell their outcome through a method. */
function readByMethod(shape: Shape): Reading {
  if (isFunction(shape.isOk)) {
    const succeeded = shape.isOk();
    // neverthrow, ts-results-es and Boxed
    const reading = fromKeys(shape, succeeded);
    if (reading || !shape.unwrapErr) return reading;
    // oxide.ts and @sniptt/monads
    return succeeded ? ok(shape.unwrap()) : err(shape.unwrapErr());
  }
  if (isFunction(shape.isRight)) {
    // The Either of purify-ts or @sniptt/monads, or else that of monet
    const extract = shape.extract ?? shape.unwrap;
    return extract ? toPlain(shape.isRight(), extract.call(shape)) : fromKeys(shape, shape.isRight(), 'value', 'value');
  }
  return undefined;
}

/** Results with a boolean of another name. */
function readByFlag(shape: Shape): Reading {
  const { isOk, isSuccessValue, success } = shape;
  // true-myth
  if (typeof isOk === 'boolean' && shape.isErr === !isOk) return fromKeys(shape, isOk);
  // monet's Validation
  if (typeof isSuccessValue === 'boolean') return fromKeys(shape, isSuccessValue, 'val', 'val');
  if (typeof success !== 'boolean') return undefined;
  // valibot, or else zod
  return 'typed' in shape ? fromKeys(shape, success, 'output', 'issues') : fromKeys(shape, success, 'data');
}

/** The plain form of a Result of any known library, or `undefined` for anything else. */
export function readResult(value: unknown): Reading {
  if (!isShape(value)) return undefined;
  if (typeof value.ok === 'boolean') return readByOk(value, value.ok);
  // Tags come before flags, because in Effect's Result `success` is the payload.
  return readByTag(value) ?? readByMethod(value) ?? readByFlag(value);
}

/** The plain form of a value that must be a Result. `origin` is the code that gave it. */
export function $result(value: unknown, origin: string): Result<unknown> {
  const result = readResult(value);
  if (!result) throw notAResult(value, origin);
  return result;
}
