import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import { awaitInto, type Lowering } from './lowering.js';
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
  /** The whole loop, in a quicker form, where nothing else ends it. The body gets what must run before a pause. */
  alone?(body: (save: t.Statement[]) => t.Statement[]): t.Statement;
}

/** Makes the cursors of a stored query. `run` and `receive` name the parameters that the runtime passes to it. */
export class Cursors {
  /** The runtime's cursors, outermost first. They are made as the run begins, so that an async source is heard at once. */
  readonly declared: { name: string; declaration: t.Statement }[] = [];

  constructor(
    private readonly run: string,
    private readonly receive: string,
    private readonly lowering: Lowering,
  ) {}

  of(loop: Loop): Cursor {
    if (loop.kind === 'matches') return this.ofMatches(loop);
    return loop.origin === 'own' ? this.ofOwnArray(loop) : this.ofSource(loop);
  }

  give(row: t.Expression, save: t.Statement[]): t.Statement[] {
    const { receive, lowering } = this;
    if (!lowering.isAsync) {
      const pause = t.returnStatement(t.booleanLiteral(true));
      return [t.ifStatement(expression`${receive}(${row})`, save[0] ? t.blockStatement([...save, pause]) : pause)];
    }
    const stops = lowering.name('stops');
    return [
      declare('const', stops, expression`${receive}(${row})`),
      t.ifStatement(expression`${stops} && await ${stops}`, t.returnStatement()),
    ];
  }

  /** Closes the cursors from position `first` on, innermost first. */
  close(first: number): t.Statement[] {
    const calls = this.declared.slice(first).map(({ name }) => expression`${name}.close()`);
    return calls.reverse().map((call) => t.expressionStatement(this.lowering.isAsync ? t.awaitExpression(call) : call));
  }

  private ofSource({ pattern, source, origin, text, loc }: EachLoop): Cursor {
    const { lowering } = this;
    const { isAsync } = lowering;
    lowering.loc = loc;
    const cursor = lowering.name('cursor');
    const isArgument = origin === 'argument';
    const made = t.callExpression(expression`${this.run}.cursor`, isArgument ? [source] : []);
    this.declared.push({ name: cursor, declaration: declare('const', cursor, made) });

    const open = isArgument
      ? expression`${cursor}.openArgument()`
      : expression`${cursor}.open(${source}, ${t.stringLiteral(text!)})`;
    const refill = lowering.locate(
      isAsync ? expression`${cursor}.accept(await ${cursor}.next())` : expression`${cursor}.refill()`,
    );
    const row = expression`${cursor}.rows[${cursor}.index]`;
    // React Compiler takes the value of `a.b++` to be the new one, so the step is a statement of its own.
    const step = statements`${cursor}.index++;`;
    const item = isAsync ? lowering.name('item') : undefined;

    // The position stays in a local while rows go by, and is saved only for a pause.
    const alone: Cursor['alone'] = (body) => {
      const [rows, index] = [lowering.name('rows'), lowering.name('index')];
      const loop = t.blockStatement(statements`
        const ${rows} = ${cursor}.rows;
        let ${index} = ${cursor}.index;
        while (${index} < ${rows}.length) {
          ${[declare('const', pattern, expression`${rows}[${index}++]`), ...body(statements`${cursor}.index = ${index};`)]}
        }`);
      return t.doWhileStatement(refill, loop);
    };
    return {
      alone: isAsync ? undefined : alone,
      state: [],
      start: [t.expressionStatement(lowering.locate(open))],
      hasRow: t.logicalExpression('||', expression`${cursor}.index < ${cursor}.rows.length`, refill),
      advance: item
        ? [...awaitInto(item, row), ...step, declare('const', pattern, t.identifier(item))]
        : [declare('const', pattern, row), ...step],
    };
  }

  /** Such an array is read once, by the first loop of a segment. */
  private ofOwnArray({ pattern, source }: EachLoop): Cursor {
    const rows = t.isIdentifier(source) ? source.name : this.lowering.name('sorted');
    const index = this.lowering.name('index');
    return {
      state: [...(t.isIdentifier(source) ? [] : [declare('const', rows, source)]), ...statements`let ${index} = 0;`],
      start: [],
      hasRow: expression`${index} < ${rows}.length`,
      advance: [declare('const', pattern, expression`${rows}[${index}]`), ...statements`${index} += 1;`],
    };
  }

  private ofMatches({ table, match, first, matched }: MatchLoop): Cursor {
    const next = this.lowering.name('nextMatch');
    return {
      state: [...statements`let ${next} = 0;`, ...(matched ? statements`let ${matched.name} = true;` : [])],
      start: [
        ...statements`${next} = ${first};`,
        ...(matched ? statements`${matched.name} = ${matched.initial};` : []),
      ],
      hasRow: hasMatch(next, matched),
      advance: statements`
        const ${match} = ${next};
        ${next} = ${table}.after(${match});`,
    };
  }
}
