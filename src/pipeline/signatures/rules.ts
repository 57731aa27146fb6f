// How each macro `M` joins its stages, said in types. `Outputs` lists what the stages return.
import type { AnyResult, FailedResult, NoneOption, SomeOf, SomeOption, SuccessOf } from '../../runtime/shape-types.js';

export type Fn<In, Out> = (value: In) => Out;

export type At<List, K> = List[K & keyof List];

/** What a stage must return. */
export type Demand<M> = M extends 'pipeRes' ? AnyResult : unknown;

/** What each stage gets. */
// prettier-ignore
export type Inputs<M, Head, Outputs extends unknown[]> =
  M extends 'pipeRes' ? [Head, ...{ [K in keyof Outputs]: NoInfer<SuccessOf<Outputs[K]>> }]
  : M extends 'pipeMaybe' ? [NoInfer<SomeOf<Head>>, ...{ [K in keyof Outputs]: NoInfer<SomeOf<Outputs[K]>> }]
  : M extends 'pipeOpt' ? { [K in keyof Outputs]: Head }
  : [Head, ...Outputs];

export type Arguments<M, Head, Stages> = Stages extends unknown[]
  ? M extends 'flow'
    ? Stages
    : [head: Head, ...stages: Stages]
  : never;

/** The value of the whole pipeline, where `Earlier` is the union of all outputs but the last. */
// prettier-ignore
export type Value<M, Head, Earlier, Last> =
  M extends 'pipeRes' ? FailedResult<Earlier> | Last
  : M extends 'pipeMaybe' ? NoneOption<Head> | NoneOption<Earlier> | Last
  : M extends 'pipeOpt' ? SomeOption<Earlier> | Last
  : M extends 'flow' ? (input: Head) => Last
  : M extends 'ignore' ? undefined
  : Last;
