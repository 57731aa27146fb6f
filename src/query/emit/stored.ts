import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import type { QueryModel } from '../model.js';
import { checked, declareCounters, mayHaveRows, parametersOf } from './arguments.js';
import { Cursors } from './cursors.js';
import { renderFlat } from './flat.js';
import type { Lowering } from './lowering.js';
import { run } from './ops.js';
import { lowerSteps } from './steps/index.js';

/**
 * Renders a query that is consumed elsewhere, as a function that the runtime calls at the first pull of each run. That
 * works through every segment but the last, and gives a function that resumes the last up to its next row.
 */
export function emitStored(model: QueryModel, lowering: Lowering): t.Expression {
  const { site, isAsync, segments } = lowering;
  const runName = lowering.name('run');
  const cursors = new Cursors(runName, model, lowering);
  const row = lowerSteps(model, lowering);
  lowering.add(run([t.returnStatement(row)]));

  const test = mayHaveRows(model);
  const body = [
    ...(test ? [t.ifStatement(t.unaryExpression('!', test), t.returnStatement())] : []),
    ...declareCounters(model),
  ];
  for (const segment of segments) {
    const { before, loop } = renderFlat(segment.ops, cursors, site.names);
    body.push(...segment.setup, ...before);
    if (segment === segments.at(-1)) {
      const pull = t.blockStatement([loop, t.returnStatement(t.identifier(runName))]);
      body.push(t.returnStatement(t.arrowFunctionExpression([], pull, isAsync)));
    } else {
      body.push(loop);
      const stopsEarly = segment.ops.some(({ kind }) => kind === 'limit');
      if (stopsEarly) body.push(t.expressionStatement(cursors.awaited(expression`${runName}.close()`)));
    }
  }

  const start = t.arrowFunctionExpression(
    [t.identifier(runName), ...parametersOf(model)],
    t.blockStatement(body),
    isAsync,
  );
  const values = model.arguments.map((argument) => checked(argument, site));
  return t.callExpression(site.helper(isAsync ? '$asyncQuery' : '$query'), [start, ...values]);
}
