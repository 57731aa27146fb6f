import type { Token } from '../../text/scan/token.js';
import type { Span } from '../../text/span.js';

export const MACRO_NAMES = ['pipe', 'pipeRes', 'pipeOpt', 'pipeMaybe', 'ignore', 'flow'] as const;

export type MacroName = (typeof MACRO_NAMES)[number];

/** Every span counts in the macro text. */
export interface Pipeline {
  /** Missing in a `flow`. */
  head?: Head;
  stages: Stage[];
}

interface Awaitable extends Span {
  /** Each `await` that applies to the value: those in front of a stage, and the bare ones after it. */
  awaits: Token[];
}

export interface Head extends Awaitable {
  tokens: Token[];
}

/** What a stage does with the incoming value `v`. The parentheses of `(s)` leave no trace. */
export type StageForm =
  /** `(s1, s2)` */
  | { kind: 'tuple'; members: Stage[] }
  /** `f(a, %)`; also `.name`, whose tokens begin with a topic of no width. */
  | { kind: 'topic'; tokens: Token[] }
  /** `[name]` */
  | { kind: 'method'; name: Token }
  /** `Type::name(args)`. `call` holds the type arguments and arguments, if any, which may use the topic. */
  | { kind: 'prototype'; type: Token[]; separator: Token; name: Token; call: Token[] }
  /** `as T` */
  | { kind: 'cast'; type: Token[] }
  /** `&`, or a bare `await` with nothing before it. */
  | { kind: 'identity' }
  /** An arrow, a function expression, a hole, or the inside of `{ expr }`: called with `v` and no receiver. */
  | { kind: 'function'; tokens: Token[] }
  /** `obj.f(a)`: `v` goes first in `args`, the parentheses among `tokens` that make the call. */
  | { kind: 'call'; tokens: Token[]; args: Token }
  /** `obj.f`: called with `v`, keeping its receiver. */
  | { kind: 'callee'; tokens: Token[] }
  /** Stands for a stage whose error was reported and not thrown. */
  | { kind: 'invalid'; tokens: Token[] };

export type Stage = StageForm & Awaitable;

/** Whether a stage only passes `v` on, and so is never tested as a Result or an Option. */
export const passesOn = ({ kind }: StageForm): boolean => kind === 'cast' || kind === 'identity';
