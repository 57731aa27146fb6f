import { droppedInput, droppedPipe, notAPipe, notATuple, notItems } from '../errors/pipeline.js';
import { isFunction, type Shape } from '../shape.js';
import { over } from './over.js';
import { Counter, ItemReader } from './sources.js';
import type { Fitted, InputOf, InputsOf, OutputOf, OutputsOf, Unit, Units } from './types.js';

/** A step that may remember earlier inputs. Extend it with a `next`, and a `reset` if it has state. */
export abstract class Pipe<in In, out Out> {
  abstract next(input: In): Out;

  /** Goes back to the state at construction. */
  reset(): void {}

  /** The outputs for `items`, one for each, worked out as they are read. */
  over(items: AsyncIterable<In>): AsyncIterable<Awaited<Out>>;
  over(items: Iterable<In>): Iterable<Out>;
  over(items: Iterable<In> | AsyncIterable<In>): Iterable<Out> | AsyncIterable<Awaited<Out>>;
  over(items: unknown): Iterable<unknown> | AsyncIterable<unknown> {
    return over(items, (item) => this.next(item as In));
  }

  /** Feeds each output to `next`. */
  connect<Next>(next: Unit<Out, Next>): Pipe<In, Next>;
  connect<B, C = B, D = C, E = D, F = E, G = F, H = G, I = H>(
    next: Units<Out, B, C, D, E, F, G, H, I>,
  ): Pipe<In, NoInfer<I>>;
  connect<const P extends readonly unknown[]>(next: P & Fitted<P, Out>): Pipe<In, OutputOf<P, Out>>;
  connect(next: unknown, ...more: unknown[]): Pipe<In, unknown> {
    refuseMorePipes(more, 'connect');
    return toPipe([this, next]);
  }

  /** Gives `[input, output]`. */
  bypass<Input extends In = In>(): Pipe<Input, [Input, Out]> {
    return new Combined<Input, [Input, Out]>(
      (input) => [input, this.next(input)],
      [this],
      ([, output]) => isEnd(this, output),
    );
  }

  /** Gives `undefined` for null or undefined, without advancing this pipe. */
  optional(): Pipe<In | null | undefined, Out | undefined> {
    const next = (input?: In | null): Out | undefined => (input == null ? undefined : this.next(input));
    return new Combined(next, [this], (output) => isEnd(this, output));
  }

  /** Gives `[index, output]`, counting from 0. */
  enumerate(): Pipe<In, [number, Out]> {
    const indexes = new Counter(0, 1);
    const next = (input: In): [number, Out] => {
      const output = this.next(input);
      return [indexes.next(), output];
    };
    return new Combined(next, [this, indexes], ([, output]) => isEnd(this, output));
  }

  /** The same behaviour, with the concrete class hidden. */
  boxed(): Pipe<In, Out> {
    return toPipe(this);
  }

  /** For a pipe that needs no input: its outputs, until the first null or undefined. */
  *[Symbol.iterator](this: { next: (input: void) => Out }): Generator<NonNullable<Out>, void> {
    for (let output = this.next(); !isEnd(this, output); output = this.next()) yield output!;
  }

  /** Wraps a function, stateful or not, or any other pipe-like. */
  static from<In = void, Out = unknown>(unit: Unit<In, Out>): Pipe<In, Out>;
  static from<A = void, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H>(
    units: Units<A, B, C, D, E, F, G, H, I>,
  ): Pipe<A, NoInfer<I>>;
  static from<const P extends readonly unknown[]>(pipeLike: P & Fitted<P>): Pipe<InputOf<P>, OutputOf<P>>;
  static from(pipeLike: unknown, ...more: unknown[]): Pipe<never, unknown> {
    refuseMorePipes(more, 'Pipe.from');
    return toPipe(pipeLike);
  }

  /** Each `next()` gives the next item, and `undefined` after the last. `reset()` iterates afresh. */
  static fromIterable<T>(items: Iterable<T>): Pipe<void, T | undefined> {
    if (!isFunction(items?.[Symbol.iterator])) throw notItems(items, 'Pipe.fromIterable');
    return toPipe(new ItemReader(items));
  }

  /** Runs pipe-likes side by side: a tuple in, a tuple out. */
  static parallel<const List extends readonly unknown[]>(
    ...pipeLikes: List & { [K in keyof List]: Fitted<List[K]> }
  ): Pipe<InputsOf<List>, OutputsOf<List>>;
  static parallel(...pipeLikes: readonly unknown[]): Pipe<never, unknown> {
    const pipes = pipeLikes.map(toPipe);
    const next = (inputs?: ArrayLike<unknown> | null): unknown[] => {
      if (inputs != null) refuseMoreInputs(inputs, pipes.length);
      return pipes.map((pipe, index) => pipe.next(inputs?.[index]));
    };
    return new Combined(next, pipes);
  }

  /** Gives `start`, `start + step`, and so on. */
  static counter(start = 0, step = 1): Pipe<void, number> {
    return toPipe(new Counter(start, step));
  }

  /** Gives its input. */
  static identity<T>(): Pipe<T, T> {
    return new Combined((input) => input, []);
  }
}

/** What every combinator gives. */
class Combined<In, Out> extends Pipe<In, Out> {
  constructor(
    readonly next: (input: In) => Out,
    /** What its state depends on. */
    private readonly parts: readonly { reset?(): unknown }[],
    /** Whether an output only wraps the end of a source, as `[3, undefined]` does. */
    readonly wrapsEnd: (output: Out) => boolean = () => false,
  ) {
    super();
  }

  override reset(): void {
    for (const part of this.parts) part.reset?.();
  }
}

/** Whether `output` is where the iteration of `pipe` ends. */
function isEnd(pipe: unknown, output: unknown): boolean {
  return output == null || (pipe instanceof Combined && pipe.wrapsEnd(output));
}

/** Any other further arguments are harmless, such as the index and the array that `map` gives to `Pipe.from`. */
function refuseMorePipes(more: readonly unknown[], method: string): void {
  const isUnit = (value: unknown): boolean => isFunction(value) || isFunction((value as Shape | undefined)?.next);
  if (more.some(isUnit) || Array.isArray(more[0])) throw droppedPipe(method);
}

function refuseMoreInputs(inputs: ArrayLike<unknown>, pipes: number): void {
  if (typeof inputs.length !== 'number' && !(0 in Object(inputs))) throw notATuple(inputs);
  for (let index = pipes; index < inputs.length; index++) {
    if (inputs[index] !== undefined) throw droppedInput(inputs.length, pipes);
  }
}

/** The signatures above have matched the types already. */
function toPipe<In = unknown, Out = unknown>(pipeLike: unknown): Pipe<In, Out> {
  if (Array.isArray(pipeLike)) {
    const pipes = pipeLike.map(toPipe);
    const next = (input: In): Out => pipes.reduce<unknown>((value, pipe) => pipe.next(value), input) as Out;
    return new Combined(next, pipes, (output) => isEnd(pipes[pipes.length - 1], output));
  }
  if (isFunction(pipeLike)) return new Combined((input) => (pipeLike as (input: In) => Out)(input), []);
  const unit = pipeLike as Shape;
  if (!isFunction(unit?.next)) throw notAPipe(unit);
  return new Combined(
    (input) => unit.next(input),
    [unit],
    (output) => isEnd(unit, output),
  );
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
