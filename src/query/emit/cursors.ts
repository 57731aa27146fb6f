import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import type { QueryModel } from '../model.js';
import type { Lowering } from './lowering.js';
import { hasMatch } from './nested.js';
import { declare, type EachLoop, type Loop, type MatchLoop } from './ops.js';

/** A loop taken apart, with its position kept in variables so that it can be left and entered again. */
export interface Cursor {
  /** Declares those variables. The loop then counts as finished. */
  state: t.Statement[];
  start: t.Statement[];
  hasRow: t.Expression;
  /** Binds the row and moves on. */
  advance: t.Statement[];
  /** The whole loop around `body`, in a quicker form, for a cursor that has no other loop and no `take` inside it. */
  alone?(body: t.Statement[]): t.Statement;
}

/** Makes the cursors of a stored query, whose run is the variable `run`. */
export class Cursors {
  constructor(
    private readonly run: string,
    private readonly model: QueryModel,
    private readonly lowering: Lowering,
  ) {}

  of(loop: Loop): Cursor {
    return loop.kind === 'each' ? this.ofSource(loop) : this.ofMatches(loop);
  }

  awaited(call: t.Expression): t.Expression {
    return this.model.isAsync ? t.awaitExpression(call) : call;
  }

  private ofSource({ pattern, source, argument, own, loc }: EachLoop): Cursor {
    const { lowering } = this;
    lowering.loc = loc;
    const cursor = lowering.name('cursor');
    const position = argument ? [t.numericLiteral(this.model.arguments.indexOf(argument))] : [];
    const isBuffered = expression`${cursor}.index < ${cursor}.rows.length`;
    const refill = this.awaited(lowering.locate(expression`${cursor}.refill()`));
    // The position stays in a local while rows are passed over, and is saved only to give a row.
    const alone = (body: t.Statement[]): t.Statement => {
      const [rows, index] = [lowering.name('rows'), lowering.name('index')];
      const saved = t.isReturnStatement(body.at(-1))
        ? body.toSpliced(-1, 0, ...statements`${cursor}.index = ${index};`)
        : body;
      const loop = t.blockStatement(statements`
        const ${rows} = ${cursor}.rows;
        let ${index} = ${cursor}.index;
        while (${index} < ${rows}.length) {
          ${[declare('const', pattern, expression`${rows}[${index}++]`), ...saved]}
        }`);
      return t.doWhileStatement(refill, loop);
    };
    return {
      alone: own || this.model.isAsync ? undefined : alone,
      state: [declare('const', cursor, t.callExpression(expression`${this.run}.cursor`, position))],
      start: own ? statements`${cursor}.rows = ${source};` : statements`${cursor}.open(${source});`,
      hasRow: own ? isBuffered : t.logicalExpression('||', isBuffered, refill),
      // React Compiler takes the value of `a.b++` to be the new one, so the step is a statement of its own.
      advance: [
        declare('const', pattern, expression`${cursor}.rows[${cursor}.index]`),
        ...statements`${cursor}.index++;`,
      ],
    };
  }

  private ofMatches({ table, match, first, matched }: MatchLoop): Cursor {
    const next = this.lowering.name('nextMatch');
    return {
      state: [...statements`let ${next} = 0;`, ...(matched ? statements`let ${matched} = true;` : [])],
      start: [...statements`${next} = ${first};`, ...(matched ? statements`${matched} = false;` : [])],
      hasRow: hasMatch(next, matched),
      advance: statements`
        const ${match} = ${next};
        ${next} = ${table}.next[${match}];`,
    };
  }
}
