import type * as t from '@babel/types';
import type { SourceFile } from '../../text/source-file.js';
import { spanOf, type Span } from '../../text/span.js';
import { abridge } from '../quote.js';
import type { Sequence } from './sequence.js';

/** The code that gave a value, for the error when that value is not a Result or an Option. */
export interface Origin {
  quote: string;
  /** In the file. */
  span: Span;
}

export function originOf(node: t.Node, file: SourceFile): Origin {
  const span = spanOf(node);
  return { span, quote: abridge(file.code.slice(span.start, span.end)) || 'a stage' };
}

/** A stage of either form, text or call, ready to be emitted. */
export interface Step extends Origin {
  /** Evaluates `input`, once and first, and gives the expression for the output. That is not yet evaluated. */
  apply(input: t.Expression, sequence: Sequence): t.Expression;
  /** Whether the output is just the input, which no macro tests. */
  passesOn?: boolean;
}

export interface HeadValue extends Origin {
  value: t.Expression;
}

/** Runs `steps` as a plain pipeline. */
export function applyAll(steps: readonly Step[], input: t.Expression, sequence: Sequence): t.Expression {
  return steps.reduce((value, step) => step.apply(value, sequence), input);
}
