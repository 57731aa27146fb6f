import * as t from '@babel/types';
import type { Hole } from '../../expansion/macro.js';
import type { Names } from '../../expansion/names.js';
import { assign, unnamed, withTemporaries } from '../../expansion/temporaries.js';

/** The comma expression that one pipeline grows into, and its temporaries. */
export class Sequence {
  private readonly effects: t.Expression[] = [];
  private readonly temporaries: string[] = [];
  private readonly constants: Set<string>;

  /** `constants` are generated variables that are already assigned, and never again. */
  constructor(
    private readonly names: Names,
    constants: readonly string[] = [],
  ) {
    this.constants = new Set(constants);
  }

  /** A temporary that may be assigned many times, and so must never be shown to the user's code. */
  variable(hint: string): string {
    const name = this.names.shared(hint);
    this.temporaries.push(name);
    return name;
  }

  /** A temporary to be assigned once, which a closure may therefore keep. */
  constant(hint: string): string {
    const name = this.variable(hint);
    this.constants.add(name);
    return name;
  }

  /** Evaluates `value` now, and gives the constant that holds it. */
  hold(value: t.Expression, hint = 'value'): string {
    if (this.isConstant(value)) return value.name;
    const name = this.constant(hint);
    this.assign(name, value);
    return name;
  }

  /** Evaluates a hole now, under the name that it came with. */
  adopt({ name, value }: Hole): void {
    this.temporaries.push(name);
    this.constants.add(name);
    this.assign(name, value);
  }

  assign(name: string, value: t.Expression): void {
    this.run(assign(name, unnamed(value)));
  }

  /** Evaluates `effect` now, and drops its value. */
  run(effect: t.Expression): void {
    if (!this.isConstant(effect)) this.effects.push(effect);
  }

  /** Hands over what was evaluated since the last time, for the caller to put under a condition. */
  take(): t.Expression[] {
    return this.effects.splice(0);
  }

  /** The whole expression, whose value is `last`. */
  end(last: t.Expression): t.Expression {
    return withTemporaries(this.temporaries, inOrder([...this.take(), last]));
  }

  private isConstant(value: t.Expression): value is t.Identifier {
    return value.type === 'Identifier' && this.constants.has(value.name);
  }
}

export function inOrder(expressions: t.Expression[]): t.Expression {
  return expressions.length === 1 ? expressions[0] : t.sequenceExpression(expressions);
}
