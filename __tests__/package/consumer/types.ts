import oql, { flow, oql as named, pipeMaybe, type AsyncQuery, type Query } from 'oql.macro';
import 'oql.macro/babel';
import 'oql.macro/esbuild';
import 'oql.macro/loader';
import { withOql } from 'oql.macro/next';
import 'oql.macro/register';
import 'oql.macro/rollup';
import type { Query as RuntimeQuery } from 'oql.macro/runtime';
import { branchingParser, defineMacro, type Clause } from 'oql.macro/toolkit';
import 'oql.macro/ts-jest';
import 'oql.macro/vite';
import pipe, { pipeRes } from 'pipe.macro';
import { compose, err, ok, Pipe, type Err, type Result } from 'pipe.macro/runtime';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the type is exactly `T`, so it fails on `any`. */
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;
};

typeOf(oql<number>`from x in ${[1]} select x`).is<Query<number>>();
typeOf(named<string>('from x in xs select x').toArray()).is<string[]>();
typeOf(oql.async<number>`from x in xs select x`).is<AsyncQuery<number>>();
export const query: RuntimeQuery<number> = oql<number>`from x in xs select x`;

typeOf(
  pipe(
    'abc',
    (text) => text.length,
    (length) => length > 2,
  ),
).is<boolean>();
const half = (n: number): Result<number, 'odd'> => (n % 2 === 0 ? ok(n / 2) : err('odd'));
const halved = pipeRes(8, half, half);
if (halved.ok) typeOf(halved.value).is<number>();
else typeOf(halved.error).is<'odd'>();
typeOf(Pipe.from((n: number) => String(n)).next(1)).is<string>();

// These rest on `const` type parameters and `NoInfer`, which older versions get in another form.
const odd = err('odd');
typeOf(odd).is<Err<'odd'>>();
typeOf(err(odd as unknown)).is<Err<unknown>>();
const quartered = pipeRes(8, half, (n) => (n > 2 ? ok(String(n)) : err('small')));
if (quartered.ok) typeOf(quartered.value).is<string>();
else typeOf(quartered.error).is<'odd' | 'small'>();
typeOf(pipeMaybe([1].find(Boolean), (n) => n.toFixed())).is<string | undefined>();
const length = (text: string) => text.length;
const show = (n: number) => n.toFixed();
typeOf(flow(length, show)).is<(input: string) => string>();
typeOf(pipe('abc', [length, [show, length]], show)).is<string>();
typeOf(compose([length, [show, length]], show).next('abc')).is<string>();
typeOf(Pipe.parallel(length, show).next(['a', 1])).is<[number, string]>();
// @ts-expect-error -- the second stage gets a number
pipeRes(8, half, (text: string) => ok(text));

const parser = branchingParser('say #');
typeOf(parser.parse('say 1')).is<Clause[]>();
const say = defineMacro<string>({
  parser,
  expand([{ captures }], { types, expression, uid }) {
    typeOf(types.nullLiteral().type).is<'NullLiteral'>();
    typeOf(uid('name').name).is<string>();
    return expression(captures[0]);
  },
});
typeOf(say`say ${1}`).is<string>();

withOql({});

// @ts-expect-error -- the check itself must be able to fail
typeOf(JSON.parse('1')).is<number>();
