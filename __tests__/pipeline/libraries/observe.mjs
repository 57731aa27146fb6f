// Runs pipelines over the real libraries and prints what happened. Jest cannot load those that are only ES modules, so
// libraries.test.js expands this file and runs it in a process of its own.
import { R as byethrow } from '@praha/byethrow';
import sniptt from '@sniptt/monads';
import * as boxed from '@swan-io/boxed';
import * as Exit from 'effect/Exit';
import * as Option from 'effect/Option';
import * as Result from 'effect/Result';
import * as Either3 from 'effect3/Either';
import * as Exit3 from 'effect3/Exit';
import * as Option3 from 'effect3/Option';
import fpEither from 'fp-ts/lib/Either.js';
import fpOption from 'fp-ts/lib/Option.js';
import monet from 'monet';
import * as neverthrow from 'neverthrow';
import * as plainOption from 'option-t/plain_option';
import * as plainResult from 'option-t/plain_result';
import oql from 'oql.macro';
import oxide from 'oxide.ts';
import { orReturn, pipeMaybe, pipeOpt, pipeRes, someOrReturn } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';
import * as purify from 'purify-ts';
import * as myth from 'true-myth';
import tsResults from 'ts-results';
import * as tsResultsEs from 'ts-results-es';
import * as valibot from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';

const [fulfilled, rejected] = await Promise.allSettled([1, Promise.reject('bad')]);

/** For each library: how to make a success, a failure, and the error that the failure holds. */
const failing = (failure, key) => [failure, key ? failure[key] : 'bad'];
const results = {
  plain: [ok, ...failing(err('bad'))],
  neverthrow: [neverthrow.ok, ...failing(neverthrow.err('bad'))],
  'Effect 3 Either': [Either3.right, ...failing(Either3.left('bad'))],
  'Effect 3 Exit': [Exit3.succeed, ...failing(Exit3.fail('bad'), 'cause')],
  'Effect 4 Result': [Result.succeed, ...failing(Result.fail('bad'))],
  'Effect 4 Exit': [Exit.succeed, ...failing(Exit.fail('bad'), 'cause')],
  'fp-ts': [fpEither.right, ...failing(fpEither.left('bad'))],
  'true-myth': [myth.Result.ok, ...failing(myth.Result.err('bad'))],
  'ts-results': [tsResults.Ok, ...failing(tsResults.Err('bad'))],
  'ts-results-es': [tsResultsEs.Ok, ...failing(tsResultsEs.Err('bad'))],
  'oxide.ts': [oxide.Ok, ...failing(oxide.Err('bad'))],
  'purify-ts': [purify.Right, ...failing(purify.Left('bad'))],
  'option-t': [plainResult.createOk, ...failing(plainResult.createErr('bad'))],
  'option-t, with the error true': [plainResult.createOk, plainResult.createErr(true), true],
  'ts-results, with the error null': [tsResults.Ok, tsResults.Err(null), null],
  Boxed: [boxed.Result.Ok, ...failing(boxed.Result.Error('bad'))],
  byethrow: [byethrow.succeed, ...failing(byethrow.fail('bad'))],
  '@sniptt/monads Result': [sniptt.Ok, ...failing(sniptt.Err('bad'))],
  '@sniptt/monads Either': [sniptt.Right, ...failing(sniptt.Left('bad'))],
  'monet Either': [monet.Right, ...failing(monet.Left('bad'))],
  'monet Validation': [monet.Success, ...failing(monet.Fail('bad'))],
  allSettled: [(value) => ({ ...fulfilled, value }), ...failing(rejected)],
  'zod 3': [(value) => z3.any().safeParse(value), ...failing(z3.number().safeParse(''), 'error')],
  'zod 4': [(value) => z.any().safeParse(value), ...failing(z.number().safeParse(''), 'error')],
  valibot: [
    (value) => valibot.safeParse(valibot.any(), value),
    ...failing(valibot.safeParse(valibot.number(), ''), 'issues'),
  ],
};

const options = {
  'Effect 3': [Option3.some, Option3.none()],
  'Effect 4': [Option.some, Option.none()],
  'fp-ts': [fpOption.some, fpOption.none],
  'true-myth': [myth.Maybe.just, myth.Maybe.nothing()],
  'ts-results': [tsResults.Some, tsResults.None],
  'ts-results-es': [tsResultsEs.Some, tsResultsEs.None],
  'oxide.ts': [oxide.Some, oxide.None],
  'purify-ts': [purify.Just, purify.Nothing],
  'option-t': [plainOption.createSome, plainOption.createNone()],
  Boxed: [boxed.Option.Some, boxed.Option.None()],
  '@sniptt/monads': [sniptt.Some, sniptt.None],
  monet: [monet.Some, monet.None()],
};

const thenables = {
  neverthrow: neverthrow.okAsync(1),
  byethrow: byethrow.succeed(Promise.resolve(1)),
  'true-myth': myth.Task.resolve(1),
  'ts-results-es': tsResultsEs.Ok(1).toAsyncResult(),
  'purify-ts': purify.EitherAsync.liftEither(purify.Right(1)),
};

const PAYLOADS = [1, 0, '', true, false, { ok: false, error: 'inner' }];

function boom() {
  throw new Error('A stage ran after an early return.');
}

function thrownBy(run) {
  try {
    return `returned ${run()}`;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

function observeResult([succeed, failure, error]) {
  const last = succeed(2);
  return {
    unwraps: [...PAYLOADS, null, undefined].every((payload) => pipeRes`payload |> succeed |> ok`.value === payload),
    stopsWithTheSameFailure: pipeRes`1 |> succeed |> () => failure |> boom` === failure,
    endsWithTheSameResult: pipeRes`1 |> ok |> () => last` === last && pipeRes(1, () => failure) === failure,
    returnsEarly: (() => orReturn(last))() === 2 && (() => boom(orReturn(failure)))() === failure,
    givesItsErrorToAQuery: oql`from r in [last, failure] select r`.toResult().error === error,
    isASome: pipeOpt`1 |> () => failure |> boom` === failure,
  };
}

function observeOption([some, none]) {
  const hit = some(0);
  return {
    unwraps: PAYLOADS.every((payload) => pipeMaybe`some(payload) |> [%]`[0] === payload),
    stopsWithTheSameNone: pipeMaybe`hit |> () => none |> boom` === none && pipeMaybe(none, boom) === none,
    returnsEarly: (() => someOrReturn(hit))() === 0 && (() => boom(someOrReturn(none)))() === none,
    findsTheSameSome: pipeOpt`1 |> () => none |> () => hit |> boom` === hit,
    endsWithTheLastNone: pipeOpt`1 |> () => null |> () => none` === none,
    isNoResult: [hit, none].every((option) => thrownBy(() => pipeRes`1 |> () => option`).startsWith('TypeError')),
  };
}

async function observeThenable(thenable) {
  const start = () => thenable;
  return {
    asResult: thrownBy(() => pipeRes`0 |> start |> ok`),
    asOption: thrownBy(() => pipeOpt`0 |> start`),
    awaited: pipeRes`0 |> await start |> ok`,
  };
}

const observeEach = async (libraries, observe) =>
  Object.fromEntries(await Promise.all(Object.entries(libraries).map(async ([name, it]) => [name, await observe(it)])));

const mixed = pipeRes`
  '20'
  |> z.coerce.number().safeParse
  |> neverthrow.ok(% + 1)
  |> Either3.right(% * 2)
  |> oxide.Ok(String(%))
  |> valibot.safeParse(valibot.string(), %)
  |> ok
`;

console.log(
  JSON.stringify({
    results: await observeEach(results, observeResult),
    options: await observeEach(options, observeOption),
    thenables: await observeEach(thenables, observeThenable),
    someOfNull: [Option.some(null), fpOption.some(null), oxide.Some(null)].map((some) => pipeMaybe`some |> [%]`),
    mixed,
  }),
);
