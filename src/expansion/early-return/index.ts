// Gives each early return a real `return`, by taking apart the statement that holds it. It runs on finished code, and so
// needs to know nothing of the macros that made it.
import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { walk, type Place } from '../../ast/place.js';
import { isAssigned, isVariable } from '../../ast/references.js';
import { scopeOf } from '../../ast/scope.js';
import { Names } from '../names.js';
import { at, Block } from './block.js';
import { lowerExpression } from './expressions.js';
import { earlyReturnOf, misplaced, refuseEarlyReturns } from './marker.js';
import { entryAround, ownerId } from './owner.js';
import { lowerBody } from './statements.js';

/** The function that the early return at `place` leaves. */
function functionAround(place: Place): t.Function {
  const earlyReturn = earlyReturnOf(place.node)!;
  if (typeof earlyReturn.owner === 'string') throw misplaced(earlyReturn, earlyReturn.owner);
  const owner = entryAround(place)?.parent!.node;
  if (!owner || ownerId(owner) !== earlyReturn.owner) throw misplaced(earlyReturn, 'moved');
  return owner as t.Function;
}

function assignedNames(program: t.Program): Set<string> {
  const names = new Set<string>();
  walk({ node: program }, (place) => {
    if (isVariable(place) && isAssigned(place)) names.add(place.node.name);
  });
  return names;
}

/** `places` are those of all the early returns in `program`. */
export function lowerEarlyReturns(program: t.Program, places: readonly Place[]): void {
  if (places.length === 0) return;
  const owners = new Set(places.map(functionAround));
  const hidesReflect = places.some((place) => scopeOf(place, 'Reflect'));
  const block = new Block({
    names: new Names(program),
    helper: earlyReturnOf(places[0].node)!.helper,
    assigned: assignedNames(program),
    settled: new Set(),
    reflect: () => (hidesReflect ? expression`globalThis.Reflect` : t.identifier('Reflect')),
    lower: lowerExpression,
  });
  for (const owner of owners) {
    const body = t.isExpression(owner.body) ? at(owner.body, t.returnStatement(owner.body)) : owner.body;
    owner.body = lowerBody(body, block) as t.BlockStatement;
    if (t.isArrowFunctionExpression(owner)) owner.expression = false;
    refuseEarlyReturns(owner.body, 'no statement');
  }
}
