import { isFunction, isShape, wrongShape, type Shape } from './shape.js';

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

const plain = (succeeded: boolean, payload: unknown): Result<unknown> => (succeeded ? ok(payload) : err(payload));

/** Demands the payload's key, so that a look-alike is refused rather than unwrapped to `undefined`. */
function read(shape: Shape, succeeded: boolean, valueKey: string, errorKey = valueKey): Result<unknown> | undefined {
  const key = succeeded ? valueKey : errorKey;
  return key in shape ? plain(succeeded, shape[key]) : undefined;
}

/** The plain form of a Result of any known library, or `undefined` for anything else. */
export function readResult(shape: unknown): Result<unknown> | undefined {
  if (!isShape(shape)) return undefined;

  const flag = shape.ok;
  if (typeof flag === 'boolean') {
    // Compiled pipelines make the first test inline. The second is for what JSON leaves of `ok(undefined)`.
    if ((flag ? 'value' : 'error') in shape || `${Object.keys(shape)}` === 'ok') return shape as Result<unknown>;
    // ts-results
    return shape.err === !flag ? read(shape, flag, 'val') : undefined;
  }

  const { _tag: tag, isOk, success } = shape;
  // fp-ts, and the Either of Effect 3
  if (tag === 'Right' || tag === 'Left') return read(shape, tag === 'Right', 'right', 'left');
  // Effect's Result, then its Exit. They come before zod, because here `success` is the payload.
  if (tag === 'Success' || tag === 'Failure') {
    return read(shape, tag === 'Success', 'success', 'failure') ?? read(shape, tag === 'Success', 'value', 'cause');
  }
  if (isFunction(isOk)) {
    // oxide.ts, or else neverthrow and ts-results-es
    if (shape.unwrapUnchecked) return plain(shape.isOk(), shape.unwrapUnchecked());
    return read(shape, shape.isOk(), 'value', 'error');
  }
  // true-myth
  if (typeof isOk === 'boolean' && shape.isErr === !isOk) return read(shape, isOk, 'value', 'error');
  // purify-ts
  if (isFunction(shape.isRight) && shape.extract) return plain(shape.isRight(), shape.extract());
  if (typeof success !== 'boolean') return undefined;
  // valibot, or else zod
  return 'typed' in shape ? read(shape, success, 'output', 'issues') : read(shape, success, 'data', 'error');
}

/** The plain form of what a `pipeRes` stage returned. */
export function $result(returned: unknown, stage: string): Result<unknown> {
  const result = readResult(returned);
  if (!result) throw wrongShape(returned, `a Result, such as ok(value) or err(error), from \`${stage}\``);
  return result;
}
