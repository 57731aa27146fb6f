import pipe, { flow, ignore, pipe as named, pipeMaybe, pipeOpt, pipeRes } from 'pipe.macro';
import { err, ok, tap, type Err, type Ok, type Result } from 'pipe.macro/runtime';
import { typeOf } from './exact.js';

declare const text: string;
declare const count: number;
declare const inc: (n: number) => number;
declare const show: (n: number) => string;
declare const size: (s: string) => number;
declare const first: <T>(items: T[]) => T;
declare const parse: (s: string) => Result<number, 'syntax'>;
declare const check: (n: number) => Result<boolean, RangeError>;
declare const find: (n: number) => string | undefined;
declare const lookUp: (n: number) => Date | null;

// pipe
typeOf(pipe(1, inc, show)).is<string>();
typeOf(named(text, (s) => s.split(''), first, size)).is<number>();
typeOf(
  pipe(
    1,
    (n) => [n],
    (list) => ({ list }),
  ),
).is<{ list: number[] }>();
typeOf(pipe(JSON.parse(text), (data) => String(data), size)).is<number>();
typeOf(
  pipe(1, show, size, show, size, show, size, show, size, show, size, show, size, show, size, show, (s) => [s]),
).is<string[]>();
typeOf(pipe(count)).is<number>();
typeOf(pipe(text)).is<string>();
typeOf(pipe(count, (n) => tap(n, show))).is<number>();
export const generic = <T,>(value: T, step: (value: T) => T): T => pipe(value, step, (v) => v);
// @ts-expect-error -- a string goes into a number's stage
pipe(1, show, inc);
// @ts-expect-error -- the head does not fit
pipe(text, inc);
// @ts-expect-error -- the wanted type does not change the inferred one
export const wanted: number = pipe(1, [inc, show]);
// @ts-expect-error -- not a function
pipe(1, 2);

// Tuples
typeOf(pipe(1, [inc, show])).is<string>();
typeOf(pipe(1, [(n) => [n], (list) => list.join()], (s) => s.length > 0)).is<boolean>();
typeOf(pipe(1, (n) => `${n}`, [(s) => s.split(''), first], size)).is<number>();
typeOf(pipe(1, [inc, [show, [size]], show], (s) => [s])).is<string[]>();
typeOf(
  pipe(
    1,
    (n) => n + 1,
    [inc, inc, inc, inc, show],
    (s) => s.length,
    [[show]],
  ),
).is<string>();
typeOf(pipe(text, [], size)).is<number>();
typeOf(pipe(text, [])).is<string>();
typeOf(pipe(1, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, inc, [inc, show])).is<string>();
typeOf(pipe(1, [(n) => ({ n })], (row) => row)).is<{ n: number }>();
typeOf(pipe(1, [inc, (n) => ({ n })])).is<{ n: number }>();
// @ts-expect-error -- inside a tuple
pipe(1, [show, inc]);
// @ts-expect-error -- inside a nested tuple
pipe(1, [inc, [show, [inc]]]);
// @ts-expect-error -- after a tuple
pipe(1, [inc, show], inc);
// @ts-expect-error -- an object with `next` is a pipe-like, but not a stage
pipe(1, [[{ next: inc }]]);

// pipeRes
typeOf(pipeRes(text, parse, check)).is<Ok<boolean> | Err<'syntax'> | Err<RangeError>>();
typeOf(pipeRes(text, parse, (n) => (n > 0 ? ok(show(n)) : err('negative')), parse)).is<
  Ok<number> | Err<'syntax'> | Err<'negative'>
>();
typeOf(pipeRes(text, parse, ok)).is<Ok<number> | Err<'syntax'>>();
typeOf(pipeRes(count, [inc, show, parse], (n) => check(n))).is<Ok<boolean> | Err<'syntax'> | Err<RangeError>>();
typeOf(pipeRes(count, [[inc], show, parse], check)).is<Ok<boolean> | Err<'syntax'> | Err<RangeError>>();
typeOf(
  pipeRes(
    text,
    (s) => ok({ s }),
    (row) => ok(row),
  ),
).is<Ok<{ s: string }>>();
export const assignable: Result<boolean, 'syntax' | RangeError> = pipeRes(text, parse, check);
export const literals: Result<string, 'zero'> = pipeRes(
  count,
  (n) => (n ? { ok: true, value: n } : { ok: false, error: 'zero' as const }),
  (n) => ok(n.toFixed()),
);
export const chain = <A, B, E>(a: A, f: (a: A) => Result<B, E>, g: (b: B) => Result<A, E>): Result<A, E> =>
  pipeRes(a, f, g);
// @ts-expect-error -- one of the errors is left out
export const forgotten: Result<boolean, RangeError> = pipeRes(text, parse, check);
// @ts-expect-error -- not a Result
pipeRes(1, inc);
// @ts-expect-error -- a tuple that gives no Result
pipeRes(1, [inc, show]);
// @ts-expect-error -- a promise
pipeRes(text, async (s) => parse(s));
// @ts-expect-error -- a look-alike
pipeRes(text, (data) => ({ ok: true, data }));
// @ts-expect-error -- the success does not fit the next stage
pipeRes(text, parse, parse);

// pipeOpt and pipeMaybe
typeOf(pipeOpt(count, find, lookUp)).is<string | Date | null>();
typeOf(pipeOpt(count, lookUp, (n) => n + 1)).is<Date | number>();
typeOf(pipeMaybe(find(1), size, lookUp, (date) => date.getTime() > 0)).is<boolean | null | undefined>();
typeOf(pipeMaybe(text, (s) => s.at(0), size)).is<number | undefined>();
typeOf(pipeMaybe(find(1), [size, show])).is<string | undefined>();
typeOf(
  pipeMaybe(
    lookUp(1),
    (date) => ({ date }),
    (row) => find(row.date.getTime()),
    size,
  ),
).is<number | null | undefined>();
typeOf(pipeMaybe(lookUp(1), (date) => date)).is<Date | null>();
// @ts-expect-error -- every stage gets the head
pipeOpt(count, find, size);

// ignore and flow
typeOf(ignore(1, inc, show)).is<undefined>();
typeOf(flow(inc, show, (s) => [s])).is<(input: number) => string[]>();
typeOf(flow([size, inc], show)).is<(input: string) => string>();
typeOf(flow([[size], inc], show)).is<(input: string) => string>();
typeOf(flow(parse)).is<(input: string) => Result<number, 'syntax'>>();
export const contextual: (n: number) => string = flow((n) => n + 1, show);
// @ts-expect-error -- a mismatch
ignore(1, show, inc);
// @ts-expect-error -- a mismatch
flow(show, inc);

// Text forms
typeOf(pipe<string>`1 |> ${show}`).is<string>();
typeOf(pipe<number>('1 |> inc')).is<number>();
typeOf(ignore`1 |> inc`).is<undefined>();
typeOf(flow<(n: number) => string>`inc |> show`).is<(n: number) => string>();
export const unchecked: Date = pipeRes`text |> ${parse}`;
export const quoted: Date = pipe('1 |> lookUp');
