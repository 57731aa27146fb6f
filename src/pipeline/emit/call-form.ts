import * as t from '@babel/types';
import { withoutTypes } from '../../ast/without-types.js';
import { standsFor } from '../../expansion/coverage/marks.js';
import { macroError } from '../../text/errors/index.js';
import { LIMITS } from '../../text/limits.js';
import type { SourceFile } from '../../text/source-file.js';
import { spanOf } from '../../text/span.js';
import { inlineArrow } from './inline-arrow.js';
import type { Sequence } from './sequence.js';
import { applyAll, originOf, type HeadValue, type Step } from './step.js';

type Argument = t.CallExpression['arguments'][number];

const NOT_A_FUNCTION =
  'Each argument after the head is a function or an array literal of them. The text form is a template, or one ' +
  'quoted string with no other argument.';

/** Turns the arguments of `pipe(x, f, g)` into steps. Each is evaluated in `outer`, before any step runs. */
export class CallForm {
  constructor(
    private readonly file: SourceFile,
    private readonly outer: Sequence,
  ) {}

  head(argument: Argument, isAlone: boolean): HeadValue {
    const value = expressionOf(argument);
    return { ...originOf(argument, this.file), value: isAlone ? value : t.identifier(this.outer.hold(value)) };
  }

  step(argument: Argument, depth = 0): Step {
    const origin = originOf(argument, this.file);
    const stage = withoutTypes(expressionOf(argument));
    if (t.isLiteral(stage) || t.isObjectExpression(stage)) {
      throw macroError('invalid-stage', origin.span, origin.quote, NOT_A_FUNCTION);
    }
    if (stage.type === 'ArrayExpression') {
      if (depth >= LIMITS.brackets)
        throw macroError('limit-exceeded', origin.span, 'levels of brackets', LIMITS.brackets);
      const members = stage.elements.map((element) => {
        if (!element) throw macroError('empty-stage', origin.span, ',');
        return this.step(element, depth + 1);
      });
      return { ...origin, apply: (input, sequence) => applyAll(members, input, sequence) };
    }
    // Making an arrow function has no effect, so nothing is lost by never making it.
    const inlined = inlineArrow(stage);
    if (inlined) return { ...origin, apply: inlined };

    // The engine's error for a stage that is no function shows this name.
    const named = t.isMemberExpression(stage) ? stage.property : stage;
    const callee = this.outer.hold(stage, t.isIdentifier(named) ? named.name : 'stage');
    const located = <Node extends t.Node>(node: Node): Node => this.file.locate(node, origin.span);
    return {
      ...origin,
      apply(input, sequence) {
        const call = located(t.callExpression(located(t.identifier(callee)), [t.identifier(sequence.hold(input))]));
        return standsFor(call, argument.loc);
      },
    };
  }
}

function expressionOf(argument: Argument): t.Expression {
  if (!t.isExpression(argument)) throw macroError('spread-in-pipeline', spanOf(argument));
  return argument;
}
