import * as t from '@babel/types';
import { parentOf, replace, type Place } from '../ast/place.js';
import { closureAround, freeReferences, suspensionsIn } from '../ast/references.js';
import { isDeferred, temporariesOf } from '../ast/scope.js';
import { macroError } from '../text/errors/index.js';
import { spanOf } from '../text/span.js';
import type { Hole } from './macro.js';

/**
 * Records that `node` assigns the temporaries `names` (from `names.shared`), which lets an expansion stay an expression
 * with no function around it. They are declared when the file is finished. A temporary that a closure reads must be
 * assigned only once in `node`; each evaluation then has its own.
 */
export function withTemporaries(names: readonly string[], node: t.Expression): t.Expression {
  if (names.length > 0) node.extra = { ...node.extra, temporaries: [...names, ...(temporariesOf(node) ?? [])] };
  return node;
}

export function assign(name: string, value: t.Expression): t.Expression {
  return t.assignmentExpression('=', t.identifier(name), value);
}

/** Evaluates the holes, left to right, and then `body`. */
export function bindHoles(holes: readonly Hole[], body: t.Expression): t.Expression {
  if (holes.length === 0) return body;
  const sequence = t.sequenceExpression([...holes.map(({ name, value }) => assign(name, unnamed(value))), body]);
  return withTemporaries(
    holes.map(({ name }) => name),
    sequence,
  );
}

/** Keeps an anonymous function or class from taking the name of the variable that it is assigned to. */
export function unnamed(value: t.Expression): t.Expression {
  const isAnonymous =
    t.isArrowFunctionExpression(value) || ((t.isFunctionExpression(value) || t.isClass(value)) && !value.id);
  return isAnonymous ? t.sequenceExpression([t.numericLiteral(0), value]) : value;
}

const identifiers = (names: Iterable<string>): t.Identifier[] => Array.from(names, (name) => t.identifier(name));

function declaration(names: string[]): t.Statement {
  return t.variableDeclaration(
    'let',
    identifiers(names).map((id) => t.variableDeclarator(id)),
  );
}

/** Gives each closure its own copy of the temporaries, for a loop head, where one declaration serves every round. */
function copyIntoClosures(node: t.Node, names: string[]): void {
  const captures = new Map<Place, Set<string>>();
  for (const reference of freeReferences(node)) {
    let closure = names.includes(reference.node.name) ? closureAround(reference) : undefined;
    while (closure && !t.isExpression(closure.node)) closure = closure.parent;
    if (closure) captures.set(closure, (captures.get(closure) ?? new Set<string>()).add(reference.node.name));
  }
  for (const [closure, captured] of captures) {
    if (suspensionsIn(closure.node).length > 0) throw macroError('unsafe-capture', spanOf(closure.node));
    const maker = t.arrowFunctionExpression(identifiers(captured), closure.node as t.Expression);
    replace(closure, t.callExpression(maker, identifiers(captured)));
  }
}

const isLoopHead = ({ parent, key }: Place): boolean =>
  t.isLoop(parent?.node) && ['test', 'update', 'left'].includes(key!);
const isBody = ({ parent, key }: Place): boolean =>
  key === 'body' && (t.isLoop(parent?.node) || t.isArrowFunctionExpression(parent?.node));

/** The nearest place before which a `let` is fresh for each evaluation of `place`, unless no statement can stand there. */
function homeOf(place: Place): { home?: Place; inLoopHead: boolean } {
  let inLoopHead = false;
  for (let inner: Place | undefined = place; inner; inner = parentOf(inner)) {
    if (isBody(inner) || (t.isStatement(inner.node) && inner.index !== undefined)) return { home: inner, inLoopHead };
    if (isDeferred(inner)) break;
    inLoopHead ||= isLoopHead(inner);
  }
  return { inLoopHead };
}

/** Declares the temporaries of the expressions at `places`, which come parents first. */
export function declareTemporaries(places: readonly Place[]): void {
  const homes = new Map<Place, string[]>();
  for (const place of places.toReversed()) {
    const { node } = place;
    const names = temporariesOf(node)!;
    node.extra = { ...node.extra, temporaries: undefined };
    const { home, inLoopHead } = homeOf(place);
    if (inLoopHead) copyIntoClosures(node, names);
    if (home) homes.set(home, [...names, ...(homes.get(home) ?? [])]);
    // A parameter or a class field, where nothing can `await` or `yield`.
    else replace(place, t.callExpression(t.arrowFunctionExpression(identifiers(names), node as t.Expression), []));
  }

  const lists = new Map<t.Statement[], Map<t.Node, t.Statement>>();
  for (const [home, names] of homes) {
    const { node } = home;
    if (home.index === undefined) {
      const body = t.isExpression(node)
        ? Object.assign(t.returnStatement(node), { loc: node.loc })
        : (node as t.Statement);
      replace(home, t.blockStatement([declaration(names), body]));
      if (t.isArrowFunctionExpression(home.parent?.node)) home.parent.node.expression = false;
    } else {
      const list = (home.parent!.node as unknown as Record<string, t.Statement[]>)[home.key!];
      lists.set(list, (lists.get(list) ?? new Map<t.Node, t.Statement>()).set(node, declaration(names)));
    }
  }
  for (const [list, declarations] of lists) {
    for (const statement of list.splice(0)) {
      const before = declarations.get(statement);
      list.push(...(before ? [before, statement] : [statement]));
    }
  }
}
