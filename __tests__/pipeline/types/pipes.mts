import { compose, err, ok, Pipe, type Err, type Ok } from 'pipe.macro/runtime';
import { typeOf } from './exact.js';

declare const inc: (n: number) => number;
declare const show: (n: number) => string;
declare const size: (s: string) => number;
declare const numbers: Pipe<number, number>;
declare const words: Pipe<string, string>;
declare const mixed: Pipe<number, number | string>;
declare const steps: ((n: number) => number)[];
declare class Smooth extends Pipe<number, number> {
  next(input: number): number;
}
declare const plain: { next(input: number): boolean };

typeOf(ok()).is<Ok<void>>();
typeOf(ok([1].at(0))).is<Ok<number | undefined>>();
typeOf(err('late')).is<Err<'late'>>();

typeOf(numbers.connect(show)).is<Pipe<number, string>>();
typeOf(numbers.connect((n) => [n])).is<Pipe<number, number[]>>();
typeOf(numbers.connect(new Smooth()).connect(plain)).is<Pipe<number, boolean>>();
typeOf(numbers.connect([show, (s) => s.length, plain])).is<Pipe<number, boolean>>();
typeOf(numbers.connect([inc, [show, [words]]])).is<Pipe<number, string>>();
typeOf(numbers.connect(steps)).is<Pipe<number, number>>();
typeOf(words.connect(Pipe.identity())).is<Pipe<string, string>>();
// @ts-expect-error -- a pipe
numbers.connect(words);
// @ts-expect-error -- a function
numbers.connect(size);
// @ts-expect-error -- methods are bivariant, but this is still refused
mixed.connect(new Smooth());
// @ts-expect-error -- an object
mixed.connect(plain);
// @ts-expect-error -- inside an array
numbers.connect([show, inc]);
// @ts-expect-error -- inside a nested array
numbers.connect([inc, [show, [inc]]]);
// @ts-expect-error -- the end of an iterable is `undefined`
Pipe.fromIterable([1]).connect(numbers);
// @ts-expect-error -- the wanted type does not change the inferred one
export const wanted: Pipe<number, number> = numbers.connect([inc, show]);

typeOf(compose(numbers, show, (s) => s.length > 0)).is<Pipe<number, boolean>>();
typeOf(compose(Pipe.counter(), (n) => [n])).is<Pipe<void, number[]>>();
typeOf(compose(() => 'a', size)).is<Pipe<void, number>>();
typeOf(compose([size, inc], [[show]], words)).is<Pipe<string, string>>();
typeOf(compose(inc, inc, inc, inc, inc, inc, inc, inc, inc, show)).is<Pipe<number, string>>();
// @ts-expect-error -- a mismatch
compose(numbers, words);
// @ts-expect-error -- a narrower input
compose(mixed, new Smooth());
// @ts-expect-error -- past the eighth
compose(inc, inc, inc, inc, inc, inc, inc, inc, show, inc);

typeOf(numbers.bypass()).is<Pipe<number, [number, number]>>();
typeOf(words.optional()).is<Pipe<string | null | undefined, string | undefined>>();
typeOf(words.enumerate()).is<Pipe<string, [number, string]>>();
typeOf(new Smooth().boxed()).is<Pipe<number, number>>();
typeOf([...Pipe.fromIterable(['a'])]).is<string[]>();
export const source: Iterable<number> = Pipe.counter();

typeOf(Pipe.from(show)).is<Pipe<number, string>>();
typeOf(Pipe.from(() => new Date())).is<Pipe<void, Date>>();
typeOf(Pipe.from(plain)).is<Pipe<number, boolean>>();
typeOf(Pipe.from([size, (n) => [n]])).is<Pipe<string, number[]>>();
typeOf(Pipe.from([[size], [show]])).is<Pipe<string, string>>();
// @ts-expect-error -- a mismatch
Pipe.from([show, inc]);
// @ts-expect-error -- not a pipe-like
Pipe.from(3);

typeOf(Pipe.parallel(show, words, [size, plain]).next([1, 'a', 'b'])).is<[string, string, boolean]>();
typeOf(Pipe.parallel(Pipe.counter(), () => new Date()).next()).is<[number, Date]>();
typeOf(numbers.bypass().connect(Pipe.parallel(show, plain))).is<Pipe<number, [string, boolean]>>();
// @ts-expect-error -- the second input is a string
Pipe.parallel(show, words).next([1, 2]);
// @ts-expect-error -- these need input
Pipe.parallel(show, Pipe.counter()).next();
// @ts-expect-error -- inside a member
Pipe.parallel([show, inc]);
