import * as t from '@babel/types';
import { inOrder, type Sequence } from './sequence.js';

interface Guard {
  effects: t.Expression[];
  proceeds: t.Expression;
}

/** `a && b && …` is as deep as it is long, so a longer run is cut into groups of this size. */
const LONGEST_RUN = 32;

function conjunction([first, ...rest]: readonly Guard[]): t.Expression[] {
  const operands = rest.map(({ effects, proceeds }) => inOrder([...effects, proceeds]));
  return [...first.effects, operands.reduce((left, right) => t.logicalExpression('&&', left, right), first.proceeds)];
}

/** Early return within an expression: `a, test && (b, test) && (c, test)`. */
export class Guards {
  private readonly guards: Guard[] = [];

  constructor(private readonly sequence: Sequence) {}

  /** Whatever the sequence evaluates from now on is skipped unless `proceeds` is true. */
  add(proceeds: t.Expression): void {
    this.guards.push({ effects: this.sequence.take(), proceeds });
  }

  /** Whatever the sequence evaluates from now on is evaluated in any case. */
  close(): void {
    const remaining = this.sequence.take();
    if (remaining.length > 0) this.guards.push({ proceeds: remaining.pop()!, effects: remaining });

    const groups: Guard[] = [];
    for (let start = 0; start < this.guards.length; start += LONGEST_RUN) {
      const effects = conjunction(this.guards.slice(start, start + LONGEST_RUN));
      groups.push({ proceeds: effects.pop()!, effects });
    }
    for (const effect of conjunction(groups)) this.sequence.run(effect);
  }
}
