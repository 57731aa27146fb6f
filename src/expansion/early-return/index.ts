// Gives each early return a real `return`, by taking apart the statement that holds it. It runs on finished code, and so
// needs to know nothing of the macros that made it.
import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { walk, type Place } from '../../ast/place.js';
import { isAssigned, isVariable } from '../../ast/references.js';
import { scopeOf } from '../../ast/scope.js';
import type { MacroError } from '../../text/errors/index.js';
import { Names } from '../names.js';
import { at, Block } from './block.js';
import { lowerExpression } from './expressions.js';
import { earlyReturnOf, misplaced, refuseEarlyReturns } from './marker.js';
import { entryAround, ownerId } from './owner.js';
import { lowerBody } from './statements.js';

/** The error for an early return at `place` that cannot leave the function that it was written in. */
function errorAt(place: Place): MacroError | undefined {
  const earlyReturn = earlyReturnOf(place.node);
  if (!earlyReturn) return undefined;
  if (typeof earlyReturn.owner === 'string') return misplaced(earlyReturn, earlyReturn.owner);
  const owner = entryAround(place)?.parent!.node;
  return owner && ownerId(owner) === earlyReturn.owner ? undefined : misplaced(earlyReturn, 'moved');
}

/** For a tool that shows every error, where a build stops at the first. */
export function misplacedEarlyReturns(program: t.Program): MacroError[] {
  const errors: MacroError[] = [];
  walk({ node: program }, (place) => {
    const error = errorAt(place);
    if (error) errors.push(error);
  });
  return errors;
}

/** The function that the early return at `place` leaves. */
function functionAround(place: Place): t.Function {
  const error = errorAt(place);
  if (error) throw error;
  return entryAround(place)!.parent!.node as t.Function;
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
