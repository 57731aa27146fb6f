import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import type { Planning } from './planning.js';

/**
 * Tells each sort how many of its rows can be read, where only steps that keep every row, and `skip`, stand between it
 * and a `take` or the consumer. A stored query learns from its run how many rows the consumer reads.
 */
export function limitSorts({ model, consumer }: Planning): void {
  const isFirst =
    consumer?.kind === 'method' && consumer.name === 'first' && consumer.place.node.arguments.length === 0;
  let limit: t.Expression | undefined = consumer
    ? isFirst
      ? t.numericLiteral(1)
      : undefined
    : expression`${model.run}.wanted`;
  for (const step of model.steps.toReversed()) {
    if (step.kind === 'orderby') step.limit = limit;
    if (step.kind === 'take') limit = t.identifier(step.count.name);
    else if (step.kind === 'skip') limit &&= t.binaryExpression('+', t.identifier(step.count.name), limit);
    else if (step.kind !== 'let' && step.kind !== 'select') limit = undefined;
  }
}
