import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import type { CallSite } from '../../expansion/macro.js';
import { isOuterJoin, type Argument, type QueryModel, type Step } from '../model.js';
import { checked, declareCounters, mayHaveRows, parametersOf } from './arguments.js';
import { Cursors } from './cursors.js';
import { renderFlat } from './flat.js';
import { Lowering, namesOf } from './lowering.js';
import { endsEarly } from './ops.js';
import { lowerSteps } from './steps/index.js';
import { lowerOuterJoin } from './steps/outer-join.js';

/** Renders a query that is consumed elsewhere. `readOnly` is set if running it changes nothing. */
export function emitStored(model: QueryModel, site: CallSite, readOnly?: { makesRows: boolean }): t.Expression {
  const shared = takeSharedSetup(model.steps);
  const start = startOf(model.steps, model.result, model, site);
  start.params.push(...parametersOf(model));
  (start.body as t.BlockStatement).body.unshift(...declareCounters(model), ...shared);
  const values = model.arguments.map((argument) => passed(argument, model, site));
  if (readOnly) return t.callExpression(site.helper('$readOnlyQuery'), [t.valueToNode(readOnly), start, ...values]);
  return t.callExpression(site.helper(storer(model)), [start, ...values]);
}

/** The steps before an outer join get a function of their own, but later ones too use the selectors of their windows. */
function takeSharedSetup(steps: readonly Step[]): t.Statement[] {
  const earlier = steps.slice(0, Math.max(0, steps.findLastIndex(isOuterJoin)));
  return earlier.flatMap((step) => (step.kind === 'window' ? (step.setup?.splice(0) ?? []) : []));
}

const storer = ({ isAsync }: QueryModel): `$${string}` => (isAsync ? '$storedAsyncQuery' : '$storedQuery');

function passed(argument: Argument, { isAsync }: QueryModel, site: CallSite): t.Expression {
  if (argument.role !== 'source') return checked(argument, site);
  const args = [argument.value, t.stringLiteral(argument.text)];
  return isAsync
    ? t.callExpression(site.helper('$asyncArgument'), args)
    : t.newExpression(site.helper('$Argument'), args);
}

/**
 * The function that begins a run. It works through every segment but the last, and gives a function that feeds the rows
 * of the last to `receive`, until that asks for a pause. In an async query, all the work is in that second function.
 */
function startOf(
  all: readonly Step[],
  result: t.Expression,
  model: QueryModel,
  site: CallSite,
): t.ArrowFunctionExpression {
  const lowering = new Lowering(site, model.isAsync, model.rangeNames);
  const receive = lowering.name('receive');
  const cursors = new Cursors(model.run, receive, lowering);
  const steps = lowerUpToOuterJoin(all, model, lowering);
  lowering.add({ kind: 'give', row: lowering.awaited('row', lowerSteps(steps, result, lowering)) });

  const work: t.Statement[] = [];
  for (const segment of lowering.segments) {
    const firstCursor = cursors.declared.length;
    const { before, loop } = renderFlat(segment.ops, cursors, site.names);
    work.push(...segment.setup, ...before, loop);
    if (segment !== lowering.segments.at(-1) && segment.ops.some(endsEarly)) work.push(...cursors.close(firstCursor));
  }
  const feed = t.blockStatement(work.splice(model.isAsync ? 0 : -1));
  const test = mayHaveRows(steps);
  const body = t.blockStatement([
    ...(test ? [t.ifStatement(t.unaryExpression('!', test), t.returnStatement())] : []),
    ...cursors.declared.map(({ declaration }) => declaration),
    ...work,
    t.returnStatement(t.arrowFunctionExpression([], feed, model.isAsync)),
  ]);
  return t.arrowFunctionExpression([t.identifier(model.run), t.identifier(receive)], body);
}

/**
 * A right or full join goes on after its outer rows have ended, however they end. So the steps before the last such join
 * are a query of their own, with a `null` after its rows. Gives the steps that remain.
 */
function lowerUpToOuterJoin(steps: readonly Step[], model: QueryModel, lowering: Lowering): readonly Step[] {
  const position = steps.findLastIndex(isOuterJoin);
  if (position < 0) return steps;
  const { site } = lowering;
  const join = steps[position] as Step<'join'>;
  const row = t.arrayExpression(namesOf(join.carried).map((name) => t.identifier(name)));
  const start = startOf(steps.slice(0, position), row, model, site);
  const rows = expression`${site.helper(storer(model))}(${start}).concat([null])`;
  lowerOuterJoin(join, lowering.construct('$Argument', rows, t.stringLiteral(`${join.type} join`)), lowering);
  return steps.slice(position + 1);
}
