// For oql-check: a function that declares one library's type may return early with that library's failures.
import type { R as byethrow } from '@praha/byethrow';
import type * as sniptt from '@sniptt/monads';
import type * as boxed from '@swan-io/boxed';
import type * as Exit from 'effect/Exit';
import type * as Option from 'effect/Option';
import type * as Result from 'effect/Result';
import type * as Either from 'effect3/Either';
import type * as Option3 from 'effect3/Option';
import type * as either from 'fp-ts/lib/Either.js';
import type * as option from 'fp-ts/lib/Option.js';
import type * as monet from 'monet';
import type * as neverthrow from 'neverthrow';
import type * as plainOption from 'option-t/plain_option';
import type * as plainResult from 'option-t/plain_result';
import type * as oxide from 'oxide.ts';
import type * as purify from 'purify-ts';
import type { Maybe as MythMaybe, Result as MythResult } from 'true-myth';
import type * as tsResults from 'ts-results';
import type * as tsResultsEs from 'ts-results-es';
import { orReturn, someOrReturn } from 'pipe.macro';

declare function make<T>(value?: Date): T;

interface Results<T extends object | string, E extends number> {
  neverthrow: neverthrow.Result<T, E>;
  effect3: Either.Either<T, E>;
  effect4: Result.Result<T, E>;
  exit: Exit.Exit<T, E>;
  fp: either.Either<E, T>;
  myth: MythResult<T, E>;
  tsResults: tsResults.Result<T, E>;
  tsResultsEs: tsResultsEs.Result<T, E>;
  oxide: oxide.Result<T, E>;
  purify: purify.Either<E, T>;
  optionT: plainResult.Result<T, E>;
  boxed: boxed.Result<T, E>;
  byethrow: byethrow.Result<T, E>;
  sniptt: sniptt.Result<T, E>;
  snipttEither: sniptt.Either<E, T>;
  monet: monet.Either<E, T>;
  validation: monet.Validation<E, T>;
}

type Given = Results<Date, 1>;
type Wider = Results<string, 1 | 2>;
type Other = Results<string, 2>;

export const fitting = [
  (r: Given['neverthrow']): Wider['neverthrow'] => make(orReturn(r)),
  (r: Given['effect3']): Wider['effect3'] => make(orReturn(r)),
  (r: Given['effect4']): Wider['effect4'] => make(orReturn(r)),
  (r: Given['exit']): Wider['exit'] => make(orReturn(r)),
  (r: Given['fp']): Wider['fp'] => make(orReturn(r)),
  (r: Given['myth']): Wider['myth'] => make(orReturn(r)),
  (r: Given['tsResults']): Wider['tsResults'] => make(orReturn(r)),
  (r: Given['tsResultsEs']): Wider['tsResultsEs'] => make(orReturn(r)),
  (r: Given['oxide']): Wider['oxide'] => make(orReturn(r)),
  (r: Given['purify']): Wider['purify'] => make(orReturn(r)),
  (r: Given['optionT']): Wider['optionT'] => make(orReturn(r)),
  (r: Given['boxed']): Wider['boxed'] => make(orReturn(r)),
  (r: Given['byethrow']): Wider['byethrow'] => make(orReturn(r)),
  (r: Given['sniptt']): Wider['sniptt'] => make(orReturn(r)),
  (r: Given['snipttEither']): Wider['snipttEither'] => make(orReturn(r)),
  (r: Given['monet']): Wider['monet'] => make(orReturn(r)),
  (r: Given['validation']): Wider['validation'] => make(orReturn(r)),
];

export const unfitting = [
  // @ts-expect-error -- no room for the error 1
  (r: Given['neverthrow']): Other['neverthrow'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['effect3']): Other['effect3'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['effect4']): Other['effect4'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['exit']): Other['exit'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['fp']): Other['fp'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['myth']): Other['myth'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['tsResults']): Other['tsResults'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['tsResultsEs']): Other['tsResultsEs'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['oxide']): Other['oxide'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['purify']): Other['purify'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['optionT']): Other['optionT'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['boxed']): Other['boxed'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['byethrow']): Other['byethrow'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['sniptt']): Other['sniptt'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['snipttEither']): Other['snipttEither'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['monet']): Other['monet'] => make(orReturn(r)),
  // @ts-expect-error -- no room for the error 1
  (r: Given['validation']): Other['validation'] => make(orReturn(r)),
  // @ts-expect-error -- another library's type
  (r: Given['effect3']): Wider['myth'] => make(orReturn(r)),
];

export const options = [
  (o: Option.Option<Date>): Option.Option<string> => make(someOrReturn(o)),
  (o: Option3.Option<Date>): Option3.Option<string> => make(someOrReturn(o)),
  (o: option.Option<Date>): option.Option<string> => make(someOrReturn(o)),
  (o: MythMaybe<Date>): MythMaybe<string> => make(someOrReturn(o)),
  (o: tsResults.Option<Date>): tsResults.Option<string> => make(someOrReturn(o)),
  (o: tsResultsEs.Option<Date>): tsResultsEs.Option<string> => make(someOrReturn(o)),
  (o: oxide.Option<Date>): oxide.Option<string> => make(someOrReturn(o)),
  (o: purify.Maybe<Date>): purify.Maybe<string> => make(someOrReturn(o)),
  (o: plainOption.Option<Date>): plainOption.Option<string> => make(someOrReturn(o)),
  (o: boxed.Option<Date>): boxed.Option<string> => make(someOrReturn(o)),
  (o: sniptt.Option<Date>): sniptt.Option<string> => make(someOrReturn(o)),
  (o: monet.Maybe<Date>): monet.Maybe<string> => make(someOrReturn(o)),
  // @ts-expect-error -- a None is not undefined
  (o: Option.Option<Date>): string | undefined => make(someOrReturn(o)),
];

export const generic = [
  <E,>(r: neverthrow.Result<Date, E>): neverthrow.Result<string, E> => make(orReturn(r)),
  async <E,>(r: Either.Either<Date, E>): Promise<Either.Either<string, E>> => make(orReturn(r)),
];
