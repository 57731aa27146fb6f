// The functions that virtual code calls. They exist only as types, which lets the same virtual code be plain
// JavaScript in a `.js` file.
import type { AsyncQuery, Group, Query } from '../../runtime/index.js';
import type { AnyResult, FailedResult, NoneOption, SomeOf, SomeOption, SuccessOf } from '../../runtime/shape-types.js';

/** Mentions values, so that they are checked and count as used. */
export declare function use(...values: unknown[]): void;

// `any` is the point: nothing is known, and no further error should follow from that.
/* eslint-disable @typescript-eslint/no-explicit-any */
export declare const unchecked: any;
export declare function yielded(value?: unknown): any;
type OrAny<T> = unknown extends T ? any : T;
/* eslint-enable @typescript-eslint/no-explicit-any */

export declare function awaited<T>(value: T): Awaited<T>;

/** Checks a value against the type argument of a call site. Unlike an annotation, it lets extra properties pass. */
export declare function declared<T>(): <Value extends T>(value: Value) => T;

export declare function rows<T>(row: () => T): T[];
export declare function asyncRows<T>(row: () => Promise<T>): T[];
export declare function query<T>(rows: T[]): Query<T>;
export declare function asyncQuery<T>(rows: T[]): AsyncQuery<T>;
export declare function orMissing<T>(rows: T[]): (T | undefined)[];
export declare function count(count: number): void;
export declare function sortKey<K>(key: K): { using(compare: (a: NonNullable<K>, b: NonNullable<K>) => number): void };

/** Types an array literal element by element. */
export declare function tuple<T extends unknown[] | []>(items: T): T;

// The constraint keeps a key such as `big ? 'big' : 'small'` from widening to `string`.
export declare function group<T, K extends string | number | bigint | boolean | object | null | undefined>(
  item: T,
  key: K,
): Group<K, T>;
export declare function group<T, K>(item: T, key: K): Group<K, T>;

export declare function result<R extends AnyResult>(result: R): R;
export declare function option<O>(option: O): O;
export declare function success<R>(result: R): SuccessOf<R>;
export declare function some<O>(option: O): SomeOf<O>;

// The value of a pipeline that returns early, from the output of its last stage and those of the ones before.
export declare function pipeRes<R, Earlier extends unknown[]>(
  last: R,
  ...earlier: Earlier
): R | FailedResult<Earlier[number]>;
export declare function pipeOpt<O, Earlier extends unknown[]>(
  last: O,
  ...earlier: Earlier
): O | SomeOption<Earlier[number]>;
export declare function pipeMaybe<O, Earlier extends unknown[]>(
  last: O,
  ...earlier: Earlier
): O | NoneOption<Earlier[number]>;

/** The input of a `flow` is what its place expects, or else what its first stage takes. */
export declare function flowFrom<First = unknown>(
  first?: (input: First, ...rest: never[]) => unknown,
): <In = OrAny<First>, Out = unknown>(flow: (input: In) => Out) => (input: In) => Out;
export declare function declaredFlow<In, Out = OrAny<unknown>>(flow: (input: In) => Out): (input: In) => Out;

/** Where `Type::name` looks its method up. A value of that type knows more: `Array.prototype` is only an `any[]`. */
export declare function receiver<Prototype, Value extends Prototype>(
  type: { prototype: Prototype },
  value: Value,
): Value;
export declare function receiver<Prototype>(type: { prototype: Prototype }, value: unknown): Prototype;
