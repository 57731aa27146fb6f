import * as t from '@babel/types';
import { voidZero } from '../../ast/build.js';
import { walk, type Place } from '../../ast/place.js';
import { isAssigned, isVariable, rename, suspensionsIn, type Reference } from '../../ast/references.js';
import { boundIdentifiers, detachedPlace, isDeferred, scopeOf } from '../../ast/scope.js';
import { returnsEarly } from '../../expansion/early-return/marker.js';
import { bindPattern, canBind } from './bind-pattern.js';
import type { Sequence } from './sequence.js';
import type { Step } from './step.js';

/** The body as a list of expressions whose last is the value, unless it has statements of another kind. */
function expressionsOf({ body }: t.ArrowFunctionExpression): t.Expression[] | undefined {
  if (body.type !== 'BlockStatement') return [body];
  const last = body.body.at(-1);
  const returned = t.isReturnStatement(last) ? last : undefined;
  const effects = returned ? body.body.slice(0, -1) : body.body;
  if (body.directives.length > 0 || !effects.every((effect) => t.isExpressionStatement(effect))) return undefined;
  return [...effects.map(({ expression }) => expression), returned?.argument ?? voidZero()];
}

/** Every mention of a parameter, or `undefined` if the parameters cannot become constants with other names. */
function parameterMentions(arrow: t.ArrowFunctionExpression): Reference[] | undefined {
  const declarations = new Set<t.Node>(arrow.params.flatMap(boundIdentifiers));
  const mentions: Reference[] = [];
  let isSafe = true;
  walk(detachedPlace(arrow), (place) => {
    if (!isVariable(place)) return;
    if (place.node.name === 'eval') isSafe = false;
    if (scopeOf(place, place.node.name)?.node !== arrow) return;
    if (isAssigned(place) && !declarations.has(place.node)) isSafe = false;
    mentions.push(place);
  });
  return isSafe ? mentions : undefined;
}

function bindParameters({ params }: t.ArrowFunctionExpression, input: t.Expression, sequence: Sequence): void {
  if (params.length === 0) sequence.run(input);
  params.forEach((parameter, index) => {
    const values = index === 0 ? [input] : [];
    if (t.isRestElement(parameter)) bindPattern(parameter.argument, t.arrayExpression(values), sequence);
    else bindPattern(parameter, values[0] ?? voidZero(), sequence);
  });
}

function isCaptured(mention: Place, arrow: t.Node): boolean {
  for (let place = mention; place.node !== arrow; place = place.parent!) {
    if (isDeferred(place) && place.parent!.node !== arrow) return true;
  }
  return false;
}

/**
 * Runs the body of an arrow function in place, with temporaries for its parameters, so that no function is made. Gives
 * `undefined` for a function that has to stay one. The macros in it must be expanded already.
 */
export function inlineArrow(arrow: t.Expression): Step['apply'] | undefined {
  if (arrow.type !== 'ArrowFunctionExpression' || arrow.async) return undefined;
  // An early return leaves the arrow, and not the function around it.
  if ([...arrow.params, arrow.body].some(returnsEarly)) return undefined;
  const body = expressionsOf(arrow);
  const mentions = body && parameterMentions(arrow);
  // An `await` that a nested macro put here is an error, which inlining would hide.
  if (!mentions || [...arrow.params, arrow.body].some((part) => suspensionsIn(part).length > 0)) return undefined;
  const captured = new Set(mentions.filter((mention) => isCaptured(mention, arrow)).map(({ node }) => node.name));
  if (!arrow.params.every((parameter) => canBind(parameter, captured))) return undefined;

  return (input, sequence) => {
    const names = new Map(arrow.params.flatMap(boundIdentifiers).map(({ name }) => [name, sequence.constant(name)]));
    for (const mention of mentions) rename(mention, names.get(mention.node.name)!);
    bindParameters(arrow, input, sequence);
    for (const effect of body.slice(0, -1)) sequence.run(effect);
    return body.at(-1)!;
  };
}
