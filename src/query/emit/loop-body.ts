import * as t from '@babel/types';
import { parentOf, walk, type Place } from '../../ast/place.js';
import type { Lowering } from './lowering.js';
import { run } from './ops.js';

/** The `break` and `continue` statements in a loop's body that belong to that loop. */
function jumpsIn(body: t.Statement): (t.BreakStatement | t.ContinueStatement)[] {
  const jumps: (t.BreakStatement | t.ContinueStatement)[] = [];
  const isInSwitch = (place?: Place): boolean =>
    !!place && (t.isSwitchStatement(place.node) || isInSwitch(parentOf(place)));
  walk({ node: body }, (place) => {
    const { node } = place;
    const isJump = t.isContinueStatement(node) || (t.isBreakStatement(node) && !isInSwitch(place));
    if (isJump && !node.label) jumps.push(node);
    return !t.isLoop(node) && !t.isExpression(node) && !t.isFunction(node);
  });
  return jumps;
}

/** Makes the body of the user's `for…of` the last op. `leave` gives the `break` that ends the query's loops. */
export function addLoopBody(
  { left, body }: t.ForOfStatement,
  row: t.Expression,
  lowering: Lowering,
  leave: () => t.BreakStatement,
): void {
  const assignment = t.isVariableDeclaration(left)
    ? { ...left, declarations: [{ ...left.declarations[0], init: row }] }
    : t.expressionStatement(t.assignmentExpression('=', left, row));

  // The count of a `take` is checked after the body, so `continue` must not skip that.
  const hasLimit = lowering.segments.at(-1)!.ops.some(({ kind }) => kind === 'limit');
  let label: string | undefined;
  for (const jump of jumpsIn(body)) {
    if (t.isBreakStatement(jump)) jump.label = leave().label;
    else if (hasLimit) Object.assign(jump, t.breakStatement(t.identifier((label ??= lowering.name('body')))));
  }

  // The block keeps a `using` declaration, or a name that the body declares again, to this one row.
  const declares = t.isBlockStatement(body) && body.body.some((node) => t.isDeclaration(node));
  const rest = t.isBlockStatement(body) && !declares ? body.body : [body];
  const block = t.blockStatement([assignment, ...rest]);
  lowering.add(run(label ? [t.labeledStatement(t.identifier(label), block)] : hasLimit ? [block] : block.body));
}
