import type { R as byethrow } from '@praha/byethrow';
import type * as sniptt from '@sniptt/monads';
import type * as boxed from '@swan-io/boxed';
import type * as Exit from 'effect/Exit';
import type * as Option from 'effect/Option';
import type * as Result from 'effect/Result';
import type * as Either from 'effect3/Either';
import type * as Exit3 from 'effect3/Exit';
import type * as Option3 from 'effect3/Option';
import type * as either from 'fp-ts/lib/Either.js';
import type * as option from 'fp-ts/lib/Option.js';
import type * as monet from 'monet';
import type * as neverthrow from 'neverthrow';
import type * as plainOption from 'option-t/plain_option';
import type * as plainResult from 'option-t/plain_result';
import type * as oxide from 'oxide.ts';
import { pipeMaybe, pipeOpt, pipeRes } from 'pipe.macro';
import { ok, type Ok } from 'pipe.macro/runtime';
import type * as purify from 'purify-ts';
import type { Maybe as MythMaybe, Result as MythResult } from 'true-myth';
import type * as tsResults from 'ts-results';
import type * as tsResultsEs from 'ts-results-es';
import * as valibot from 'valibot';
import { z } from 'zod';
import type { FailureOf, SomeOf, SuccessOf } from '../../../dist/runtime/shape-types.js';
import { typeOf } from '../types/exact.js';

declare function make<T>(): T;
declare function parts<R>(): [SuccessOf<R>, FailureOf<R>];
declare function some<O>(): SomeOf<O>;
declare const stage: <R>() => (input: string) => R;

typeOf(parts<neverthrow.Result<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<Either.Either<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<Result.Result<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<Result.Result<false, 'e'>>()).is<[false, 'e']>();
typeOf(parts<Exit.Exit<Date, 'e'>>()).is<[Date, Exit.Failure<Date, 'e'>['cause']]>();
typeOf(parts<Exit3.Exit<Date, 'e'>>()).is<[Date, Exit3.Failure<Date, 'e'>['cause']]>();
typeOf(parts<either.Either<'e', Date>>()).is<[Date, 'e']>();
typeOf(parts<MythResult<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<tsResults.Result<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<tsResultsEs.Result<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<oxide.Result<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<purify.Either<'e', Date>>()).is<[Date, 'e']>();
typeOf(parts<plainResult.Result<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<boxed.Result<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<byethrow.Result<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<sniptt.Result<Date, 'e'>>()).is<[Date, 'e']>();
typeOf(parts<sniptt.Either<'e', Date>>()).is<[Date, 'e']>();
typeOf(parts<monet.Either<'e', Date>>()).is<[Date, 'e']>();
typeOf(parts<monet.Validation<'e', Date>>()).is<[Date, 'e']>();
typeOf(make<SuccessOf<PromiseSettledResult<Date>>>()).is<Date>();
typeOf(parts<z.ZodSafeParseResult<Date>>()).is<[Date, z.ZodError<Date>]>();
typeOf(parts<valibot.SafeParseResult<valibot.DateSchema<undefined>>>()).is<
  [Date, [valibot.DateIssue, ...valibot.DateIssue[]]]
>();

typeOf(some<Option.Option<Date>>()).is<Date>();
typeOf(some<Option3.Option<Date>>()).is<Date>();
typeOf(some<option.Option<Date>>()).is<Date>();
typeOf(some<MythMaybe<Date>>()).is<Date>();
typeOf(some<tsResults.Option<Date>>()).is<Date>();
typeOf(some<tsResultsEs.Option<Date>>()).is<Date>();
typeOf(some<oxide.Option<Date>>()).is<Date>();
typeOf(some<purify.Maybe<Date>>()).is<Date>();
typeOf(some<plainOption.Option<Date>>()).is<Date>();
typeOf(some<boxed.Option<Date>>()).is<Date>();
typeOf(some<sniptt.Option<Date>>()).is<Date>();
typeOf(some<monet.Maybe<Date>>()).is<Date>();
typeOf(some<{ ok: true; val: 1; id: 1 }>()).is<{ ok: true; val: 1; id: 1 }>();
typeOf(some<Date[] | null>()).is<Date[]>();

// One pipeline may mix them, and each stage gets the value of the one before.
export const mixed = pipeRes(
  'text',
  stage<neverthrow.Result<string, 1>>(),
  stage<Either.Either<string, 2>>(),
  stage<Result.Result<string, 3>>(),
  stage<either.Either<4, string>>(),
  stage<MythResult<string, 5>>(),
  stage<tsResults.Result<string, 6>>(),
  stage<tsResultsEs.Result<string, 7>>(),
  stage<oxide.Result<string, 8>>(),
  stage<purify.Either<9, string>>(),
  (text) => ok(text.length),
);
typeOf(parts<typeof mixed>()).is<[number, 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9]>();

export const validated = pipeRes(
  make<unknown>(),
  (data) => z.string().safeParse(data),
  (text) => valibot.safeParse(valibot.date(), text),
  (date) => ok(date),
);
typeOf(make<Extract<typeof validated, { ok: true }>>()).is<Ok<Date>>();

// A pipeline of one library's Results is a Result of that library.
export const a: neverthrow.Result<Date, 1 | 2> = pipeRes(
  '',
  stage<neverthrow.Result<string, 1>>(),
  stage<neverthrow.Result<Date, 2>>(),
);
export const b: either.Either<1 | 2, Date> = pipeRes(
  '',
  stage<either.Either<1, string>>(),
  stage<either.Either<2, Date>>(),
);
export const c: tsResults.Result<Date, 1 | 2> = pipeRes(
  '',
  stage<tsResults.Result<string, 1>>(),
  stage<tsResults.Result<Date, 2>>(),
);
export const d: tsResultsEs.Result<Date, 1 | 2> = pipeRes(
  '',
  stage<tsResultsEs.Result<string, 1>>(),
  stage<tsResultsEs.Result<Date, 2>>(),
);
export const e: oxide.Result<Date, 1 | 2> = pipeRes(
  '',
  stage<oxide.Result<string, 1>>(),
  stage<oxide.Result<Date, 2>>(),
);
export const f: purify.Either<1 | 2, Date> = pipeRes(
  '',
  stage<purify.Either<1, string>>(),
  stage<purify.Either<2, Date>>(),
);

// The failures of Effect and true-myth keep the type of the value that they lack, but narrow as usual.
const either3 = pipeRes('', stage<Either.Either<string, 1>>(), stage<Either.Either<Date, 2>>());
if (either3._tag === 'Left') typeOf(either3.left).is<1 | 2>();
const myth = pipeRes('', stage<MythResult<string, 1>>(), stage<MythResult<Date, 2>>());
if (myth.isErr) typeOf(myth.error).is<1 | 2>();

export const j: option.Option<Date> = pipeMaybe(make<option.Option<string>>(), stage<option.Option<Date>>());
export const k: tsResultsEs.Option<Date> = pipeMaybe(
  make<tsResultsEs.Option<string>>(),
  stage<tsResultsEs.Option<Date>>(),
);
export const l: oxide.Option<Date> = pipeMaybe(make<oxide.Option<string>>(), stage<oxide.Option<Date>>());
export const m: purify.Maybe<Date> = pipeMaybe(make<purify.Maybe<string>>(), stage<purify.Maybe<Date>>());
typeOf(pipeOpt('', stage<option.Option<Date>>(), stage<number>())).is<option.Some<Date> | number>();

// @ts-expect-error -- an async Result must be awaited
pipeRes('', stage<neverthrow.ResultAsync<string, 1>>());
