import type { Value } from '../../pipeline/signatures/rules.js';
import type { AsyncQuery, Group, Query, Window } from '../../runtime/index.js';
import type { AnyResult, SomeOf, SuccessOf } from '../../runtime/shape-types.js';
import type { OwnOrLent, WithLength, WithMethods } from './convenience-types.js';
import type { FailureIn, Holding, Returning } from './early-return-types.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing is known, and no further error should follow from that
type Unchecked = any;

/** Keeps a key such as `big ? 'big' : 'small'` from widening to `string`. */
type Literal = string | number | bigint | boolean | object | null | undefined;

/** The value of a pipeline that returns early, from the output of its last stage and those of the ones before. */
type EarlyReturn<Macro> = <Last, Earlier extends unknown[]>(
  last: Last,
  ...earlier: Earlier
) => Value<Macro, never, Earlier[number], Last>;

/** Just `R`, under a name that errors show. A name sticks only to a union, so a lone type needs a `Twin`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Mend` is there to be read in the error
type ResultAsHead<Mend, R, Twin> = R | Twin;

interface Head<Wanted> {
  <R extends AnyResult>(
    head: R,
  ): ResultAsHead<'to unwrap it, write r |> % |> f', R, [R] extends [Wanted] ? never : R & { head?: never }>;
  <T>(head: T): T;
}

/** What virtual code calls. With all its types in here, the same virtual code is plain JavaScript in a `.js` file. */
export interface Helpers {
  /** Mentions values, so that they are checked and count as used. */
  use(...values: unknown[]): void;
  /** Returning it adds nothing to a function's type, but has the types of `values` worked out. */
  nothing(...values: unknown[]): never;
  unchecked: Unchecked;
  awaited<T>(value: T): Awaited<T>;
  yielded(value?: unknown): Unchecked;
  /** Checks a value against the type argument of a call site. Unlike an annotation, it lets extra properties pass. */
  declared<T>(): <Actual extends T>(value: Actual) => T;

  rows<T>(row: () => T): T[];
  asyncRows<T>(row: () => Promise<T>): T[];
  query<T>(rows: T[]): Query<T>;
  asyncQuery<T>(rows: T[]): AsyncQuery<T>;
  item<T>(rows: T[]): T;
  itemOrMissing<T>(rows: T[]): T | undefined;
  orMissing<T>(value: T): T | undefined;
  count(count: number): void;
  sortKey<K>(key: K): {
    using(compare: (a: NonNullable<K>, b: NonNullable<K>) => number | bigint | boolean | undefined): void;
  };
  /** Types an array literal element by element. */
  tuple<T extends unknown[] | []>(items: T): T;
  group<T, K extends Literal>(item: T, key: K): Group<K, T>;
  group<T, K>(item: T, key: K): Group<K, T>;
  window<T, K extends Literal>(value: T, key: K): Window<K, T>;
  window<T, K>(value: T, key: K): Window<K, T>;
  withLength<T>(value: T): WithLength<T>;
  withMethods<T>(matches: T): WithMethods<T>;
  ownOrLent: OwnOrLent;

  result<R extends AnyResult>(result: R): R;
  success<R>(result: R): SuccessOf<R>;
  some<O>(option: O): SomeOf<O>;
  pipeRes: EarlyReturn<'pipeRes'>;
  pipeOpt: EarlyReturn<'pipeOpt'>;
  pipeMaybe: EarlyReturn<'pipeMaybe'>;
  headFor<Wanted = unknown>(first?: (input: Wanted, ...rest: never[]) => unknown): Head<Wanted>;
  returning<Declared>(): Returning<Declared>;
  held: Holding;
  failureIn<Slot>(slot: Slot): FailureIn<Slot>;
  /** The input of a `flow` is what its place expects, or else what its first stage takes. */
  flowFrom<First = unknown>(
    first?: (input: First, ...rest: never[]) => unknown,
  ): <In = unknown extends First ? Unchecked : First, Out = unknown>(flow: (input: In) => Out) => (input: In) => Out;
  /** Where `Type::name` looks its method up. A value of that type knows more: `Array.prototype` is only an `any[]`. */
  receiver<Prototype, Actual extends Prototype>(type: { prototype: Prototype }, value: Actual): Actual;
  receiver<Prototype>(type: { prototype: Prototype }, value: unknown): Prototype;
}
