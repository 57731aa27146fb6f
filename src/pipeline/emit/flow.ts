import * as t from '@babel/types';
import { childPlace } from '../../ast/place.js';
import { suspensionsIn } from '../../ast/references.js';
import { earlyReturnsIn } from '../../expansion/early-return/marker.js';
import { ownerOf } from '../../expansion/early-return/owner.js';
import type { CallSite } from '../../expansion/macro.js';
import { macroError } from '../../text/errors/index.js';
import { spanOf } from '../../text/span.js';
import { Sequence } from './sequence.js';
import { applyAll, type Step } from './step.js';

/** A function of one argument that runs `steps`, async if one of them awaits. */
export function emitFlow(steps: readonly Step[], site: CallSite): t.Expression {
  const input = site.names.local('input');
  const sequence = new Sequence(site.names, [input]);
  const body = sequence.end(applyAll(steps, t.identifier(input), sequence));
  const suspensions = suspensionsIn(body);
  const yielded = suspensions.find(({ type }) => type === 'YieldExpression');
  if (yielded) throw macroError('yield-in-flow', spanOf(yielded));
  const flow = t.arrowFunctionExpression([t.identifier(input)], body, suspensions.length > 0);
  const owner = ownerOf(childPlace({ ...site.place, node: flow }, 'body'));
  for (const earlyReturn of earlyReturnsIn(body)) earlyReturn.owner = owner;
  return flow;
}
