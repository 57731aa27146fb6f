import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import { freeReferences } from '../../ast/references.js';
import { boundIdentifiers } from '../../ast/scope.js';
import type { Names } from '../../expansion/names.js';
import { allPositive } from './arguments.js';
import type { Cursor, Cursors } from './cursors.js';
import { renderNested, type Nesting } from './nested.js';
import { declare, isLoop, negated, type Op } from './ops.js';

/** One loop of a segment, with the ops up to the next loop. */
interface Level {
  cursor: Cursor;
  body: t.Statement[];
  /** The counters of the `take` steps among those ops. */
  limits: string[];
  /** Whether one of them ends the segment with a `break`. */
  breaks?: boolean;
  /** What follows them in the last level of the last segment. `save` is what must run before a pause. */
  give?(save: t.Statement[]): t.Statement[];
}

/**
 * Renders the ops of a segment as one flat loop that may be left by `return` and entered again. Each round advances the
 * innermost cursor that has a row:
 *
 *     while (true) {
 *       if (inner has a row) { …; continue; }
 *       if (outer has a row) { …; start inner; continue; }
 *       break;
 *     }
 *
 * `before` runs once, ahead of it.
 */
export function renderFlat(
  ops: readonly Op[],
  cursors: Cursors,
  names: Names,
): { before: t.Statement[]; loop: t.Statement } {
  const state: t.Statement[] = [];
  const levels: Level[] = [];
  const each: Nesting['each'] = (loop, body) => {
    const cursor = cursors.of(loop);
    state.push(...cursor.state);
    return [...cursor.start, t.whileStatement(cursor.hasRow, t.blockStatement([...cursor.advance, ...body]))];
  };
  for (const op of ops) {
    const level = levels.at(-1)!;
    if (isLoop(op)) {
      const cursor = cursors.of(op);
      state.push(...cursor.state);
      levels.push({ cursor, body: [...cursor.advance], limits: [] });
    } else if (op.kind === 'guard') level.body.push(t.ifStatement(negated(op.test), t.continueStatement()));
    else if (op.kind === 'give') level.give = (save): t.Statement[] => cursors.give(op.row, save);
    else if (op.kind === 'stop') {
      level.breaks = true;
      level.body.push(t.ifStatement(negated(op.test), t.breakStatement()));
    } else if (op.kind === 'limit') {
      level.limits.push(op.counter);
      level.body.push(...statements`${op.counter} -= 1;`);
    } else level.body.push(...renderNested([op], { each }));
  }
  levels.slice(1).forEach(({ cursor }, index) => levels[index].body.push(...cursor.start));

  const [outermost] = levels;
  if (levels.length === 1) return { before: [...state, ...outermost.cursor.start], loop: single(outermost) };
  for (const { body, give } of levels) body.push(...(give?.([]) ?? []));
  return { before: [...state, ...carryConstants(levels, names), ...outermost.cursor.start], loop: chain(levels) };
}

function single({ cursor, body, limits, breaks, give }: Level): t.Statement {
  if (cursor.alone && limits.length === 0 && !breaks) {
    return cursor.alone((save) => [...body.slice(cursor.advance.length), ...(give?.(save) ?? [])]);
  }
  body.push(...(give?.([]) ?? []));
  const test = limits.length > 0 ? t.logicalExpression('&&', allPositive(limits), cursor.hasRow) : cursor.hasRow;
  return t.whileStatement(test, t.blockStatement(body));
}

function chain(levels: readonly Level[]): t.Statement {
  const rounds = levels
    .toReversed()
    .flatMap(({ cursor, body, limits }) => [
      ...limits.map((counter) => t.ifStatement(expression`${counter} === 0`, t.breakStatement())),
      t.ifStatement(cursor.hasRow, t.blockStatement([...body, t.continueStatement()])),
    ]);
  return t.whileStatement(t.booleanLiteral(true), t.blockStatement([...rounds, t.breakStatement()]));
}

/**
 * The constants of a level are out of scope in the levels inside it. So each that they use is saved in a variable and
 * bound again, which also gives a closure its own. Gives the declarations of those variables.
 */
function carryConstants(levels: readonly Level[], names: Names): t.Statement[] {
  const owners = new Map<string, Level>();
  const saved = new Map<string, string>();
  for (const level of levels) {
    const used = new Set(freeReferences(t.blockStatement(level.body)).map(({ node }) => node.name));
    const declarators = level.body.flatMap((node) => (t.isVariableDeclaration(node) ? node.declarations : []));
    for (const name of [...used].reverse()) {
      const owner = owners.get(name);
      if (!owner) continue;
      if (!saved.has(name)) {
        saved.set(name, names.local(`${name}Saved`));
        owner.body.push(...statements`${saved.get(name)!} = ${name};`);
      }
      level.body.unshift(declare('const', name, t.identifier(saved.get(name)!)));
    }
    for (const { name } of declarators.flatMap(({ id }) => boundIdentifiers(id))) owners.set(name, level);
  }
  return Array.from(saved.values(), (name) => declare('let', name));
}
