import * as t from '@babel/types';
import type { Span } from '../../text/span.js';
import type { Sequence } from './sequence.js';

/** The code that gave a value, for the error when that value is not a Result or an Option. */
export interface Origin {
  quote: string;
  /** In the file. */
  span: Span;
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

/** `node` without the parentheses and type operators around it, which do nothing at run time. */
export function withoutTypes(node: t.Expression): t.Expression {
  const isWrapper =
    t.isTSAsExpression(node) ||
    t.isTSSatisfiesExpression(node) ||
    t.isTSNonNullExpression(node) ||
    t.isTSInstantiationExpression(node) ||
    t.isTSTypeAssertion(node) ||
    t.isParenthesizedExpression(node);
  return isWrapper ? withoutTypes(node.expression) : node;
}
