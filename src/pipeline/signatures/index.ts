// The types that plain TypeScript sees for the macros. Nothing in this folder exists at run time.
import type { AnyResult, SomeOf, SuccessOf } from '../../runtime/shape-types.js';
import type { FunctionCalls } from './function-calls.js';
import type { Demand } from './rules.js';
import type { TupleCalls } from './tuple-calls.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- Plain tsc cannot read the text, and `unknown` would block its users. */
interface TextForms<Default> {
  <Value = Default>(text: TemplateStringsArray, ...holes: unknown[]): Value;
  <Value = Default>(text: string): Value;
}

interface IgnoredText {
  (text: TemplateStringsArray, ...holes: unknown[]): undefined;
  (textOrHead: unknown): undefined;
}

/** A lone argument is the head, unless it is a quoted string. */
interface LoneString {
  <Head extends string>(head: Head & (string extends Head ? unknown : never)): Head;
}

interface LoneHead {
  <Head>(head: Head): Head;
}

type CallForms<M> = FunctionCalls<M, Demand<M>> & TupleCalls<M>;

export type PipeMacro<M extends 'pipe' | 'pipeMaybe'> = LoneString & TextForms<any> & LoneHead & CallForms<M>;

export type EarlyReturnMacro<M extends 'pipeRes' | 'pipeOpt'> = TextForms<any> & CallForms<M>;

export type IgnoreMacro = IgnoredText & CallForms<'ignore'>;

export type FlowMacro = TextForms<(input: any) => any> & (() => <T>(input: T) => T) & CallForms<'flow'>;

export type OrReturnMacro = <R extends AnyResult>(result: R) => SuccessOf<R>;

export type SomeOrReturnMacro = <O>(option: O) => SomeOf<O>;
