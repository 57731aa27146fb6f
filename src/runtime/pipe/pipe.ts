import { isFunction, wrongShape, type Shape } from '../shape.js';
import type { Fitted, InputOf, InputsOf, OutputOf, OutputsOf, Unit, Units } from './types.js';

/** A step that may remember earlier inputs. Extend it with a `next`, and a `reset` if it has state. */
export abstract class Pipe<in In, out Out> {
  abstract next(input: In): Out;

  /** Goes back to the state at construction. */
  reset(): void {}

  /** Feeds each output to `next`. */
  connect<Next>(next: Unit<Out, Next>): Pipe<In, Next>;
  connect<B, C = B, D = C, E = D, F = E, G = F, H = G, I = H>(
    next: Units<Out, B, C, D, E, F, G, H, I>,
  ): Pipe<In, NoInfer<I>>;
  connect<const P extends readonly unknown[]>(next: P & Fitted<P, Out>): Pipe<In, OutputOf<P, Out>>;
  connect(next: unknown): Pipe<In, unknown> {
    return toPipe([this, next]);
  }

  /** Gives `[input, output]`. */
  bypass<Input extends In = In>(): Pipe<Input, [Input, Out]> {
    return new Combined((input) => [input, this.next(input)], [this]);
  }

  /** Gives `undefined` for null or undefined, without advancing this pipe. */
  optional(): Pipe<In | null | undefined, Out | undefined> {
    return new Combined((input?: In | null) => (input == null ? undefined : this.next(input)), [this]);
  }

  /** Gives `[index, output]`, counting from 0. */
  enumerate(): Pipe<In, [number, Out]> {
    const indexes = Pipe.counter();
    return toPipe([this, new Combined((output) => [indexes.next(), output], [indexes])]);
  }

  /** The same behaviour, with the concrete class hidden. */
  boxed(): Pipe<In, Out> {
    return toPipe(this);
  }

  /** For a pipe that needs no input: its outputs, until the first null or undefined. */
  *[Symbol.iterator](this: { next: (input: void) => Out }): Generator<NonNullable<Out>, void> {
    for (let output = this.next(); output != null; output = this.next()) yield output;
  }

  /** Wraps a function, stateful or not, or any other pipe-like. */
  static from<In = void, Out = unknown>(unit: Unit<In, Out>): Pipe<In, Out>;
  static from<A = void, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H>(
    units: Units<A, B, C, D, E, F, G, H, I>,
  ): Pipe<A, NoInfer<I>>;
  static from<const P extends readonly unknown[]>(pipeLike: P & Fitted<P>): Pipe<InputOf<P>, OutputOf<P>>;
  static from(pipeLike: unknown): Pipe<never, unknown> {
    return toPipe(pipeLike);
  }

  /** Each `next()` gives the next item, and `undefined` after the last. `reset()` iterates afresh. */
  static fromIterable<T>(items: Iterable<T>): Pipe<void, T | undefined> {
    if (!isFunction(items?.[Symbol.iterator])) throw wrongShape(items, 'an iterable');
    let iterator: Iterator<T> | undefined;
    let done: boolean | undefined;
    const next = (): T | undefined => {
      if (done) return undefined;
      const step = (iterator ??= items[Symbol.iterator]()).next();
      done = step.done;
      return done ? undefined : step.value;
    };
    const reset = (): void => {
      // A generator is its own iterator, and closing it would lose the items that are left.
      if (!done && iterator !== (items as unknown)) iterator?.return?.();
      iterator = done = undefined;
    };
    return new Combined(next, [{ reset }]);
  }

  /** Runs pipe-likes side by side: a tuple in, a tuple out. */
  static parallel<const List extends readonly unknown[]>(
    ...pipeLikes: List & { [K in keyof List]: Fitted<List[K]> }
  ): Pipe<InputsOf<List>, OutputsOf<List>>;
  static parallel(...pipeLikes: readonly unknown[]): Pipe<never, unknown> {
    const pipes = pipeLikes.map(toPipe);
    return new Combined((inputs?: unknown[]) => pipes.map((pipe, index) => pipe.next(inputs?.[index])), pipes);
  }

  /** Gives `start`, `start + step`, and so on. */
  static counter(start = 0, step = 1): Pipe<void, number> {
    let last: number | undefined;
    return new Combined(() => (last = last === undefined ? start : last + step), [{ reset: () => (last = undefined) }]);
  }

  /** Gives its input. */
  static identity<T>(): Pipe<T, T> {
    return new Combined((input) => input, []);
  }
}

/** What every combinator gives: a `next`, and the parts whose state it depends on. */
class Combined<In, Out> extends Pipe<In, Out> {
  constructor(
    readonly next: (input: In) => Out,
    private readonly parts: readonly { reset?(): unknown }[],
  ) {
    super();
  }

  override reset(): void {
    for (const part of this.parts) part.reset?.();
  }
}

/** The signatures above have matched the types already. */
function toPipe<In = unknown, Out = unknown>(pipeLike: unknown): Pipe<In, Out> {
  if (Array.isArray(pipeLike)) {
    const pipes = pipeLike.map(toPipe);
    return new Combined((input) => pipes.reduce<unknown>((value, pipe) => pipe.next(value), input) as Out, pipes);
  }
  if (isFunction(pipeLike)) return new Combined((input) => (pipeLike as (input: In) => Out)(input), []);
  const unit = pipeLike as Shape;
  if (!isFunction(unit?.next)) throw wrongShape(unit, 'a function, an object with next(), or an array of them');
  return new Combined((input) => unit.next(input), [unit]);
}

/** Feeds each output to the next pipe-like. */
export function compose<A = void, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H>(
  ...units: Units<A, B, C, D, E, F, G, H, I>
): Pipe<A, NoInfer<I>>;
export function compose<const List extends readonly unknown[]>(
  ...pipeLikes: List & Fitted<List>
): Pipe<InputOf<List>, OutputOf<List>>;
export function compose(...pipeLikes: readonly unknown[]): Pipe<never, unknown> {
  return toPipe(pipeLikes);
}
