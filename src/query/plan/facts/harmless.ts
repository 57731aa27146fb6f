// Whether code can be shown to change nothing, and to give the same answer while nothing else does.
import * as t from '@babel/types';
import { declaredValue } from '../../../ast/constants.js';
import { isPrimitive } from '../../../ast/is-primitive.js';
import { asMethodCall, isCall, isMember, pathText, propertyName, type Call } from '../../../ast/members.js';
import { walk, type Place } from '../../../ast/place.js';
import { detachedPlace, scopeOf } from '../../../ast/scope.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { rangeVariableAt } from '../../analyse/holdings.js';
import { compiledQueryOf, generatedAggregateOf, onlyReads } from '../../compiled.js';
import { CONSUMING_METHODS } from '../../methods.js';
import type { Holding } from '../../model.js';
import { fileFactsAt } from './file-changes.js';
import {
  callbacksOf,
  COLLECTION_METHODS,
  COMBINING_METHODS,
  isIterating,
  isPlainGlobal,
  PLAIN_METHODS,
} from './known-calls.js';
import { isConsumed, isLazyOnQueries, requireArray, startOfChain } from './laziness.js';

/** Where code stands. */
export interface Surroundings {
  /** Where its other names are looked up. */
  place: Place;
  /** The query's range variables, each with what it is known to hold. */
  variables: ReadonlyMap<string, Holding | undefined>;
  /** The functions that generated code knows by a name. */
  functions: ReadonlyMap<string, t.Node>;
}

const NOTHING = new Map<string, never>();

const NEVER_HARMLESS =
  /^(Await|Yield|TaggedTemplate|Class|Import|Do)Expression$|^(Try|ForIn|ForOf)Statement$|^(JSX|Class)/;

/**
 * What `nodes` iterate, if they are harmless otherwise. A source may be a generator, so the running program has the last
 * word on those.
 */
export function sourcesIfHarmless(nodes: readonly t.Node[], around: Surroundings): t.Expression[] | undefined {
  const judge = new Judge(around, new Set());
  return nodes.every((node) => judge.accepts(node)) ? judge.sources : undefined;
}

/** Whether a call of the function that `callback` gives is harmless, and iterates nothing. */
export function isHarmlessCallback(callback: t.Node, around: Surroundings): boolean {
  const judge = new Judge(around, new Set());
  return judge.accepts(t.callExpression(callback as t.Expression, [])) && judge.sources.length === 0;
}

/** Whether a source needs no look at run time, given that the code for it is harmless. */
export function isKnownSource(written: t.Node, place: Place, around: Surroundings): boolean {
  const node = withoutTypes(written);
  if (compiledQueryOf(node)) return !/^(first|find|min|max|reduce)$/.test(compiledQueryOf(node)!.consumer ?? '');
  if (t.isArrayExpression(node) || t.isNewExpression(node) || (onlyReads(node) && !generatedAggregateOf(node)))
    return true;
  if (COLLECTION_METHODS.has(asMethodCall(node)?.name ?? '')) return true;
  const holder = isMember(node) && propertyName(node) === 'items' ? withoutTypes(node.object) : node;
  if (!t.isIdentifier(holder) || scopeOf(place, holder.name)) return false;
  const { name } = holder;
  const holds = around.variables.has(name) ? around.variables.get(name) : rangeVariableAt(around.place, name)?.holds;
  return holds !== undefined && holds !== 'query' && (holder === node || holds !== 'matches');
}

class Judge {
  readonly sources: t.Expression[] = [];

  /** `entered` are the functions that are being judged further out. */
  constructor(
    private readonly around: Surroundings,
    private readonly entered: ReadonlySet<t.Node>,
  ) {}

  accepts(root: t.Node): boolean {
    let isHarmless = true;
    walk(detachedPlace(root), (place) => {
      const compiled = compiledQueryOf(place.node);
      if (compiled?.reusable) this.sources.push(...compiled.reusable.sources);
      isHarmless &&= compiled ? !!compiled.reusable : this.acceptsNode(place);
      return isHarmless && !compiled;
    });
    return isHarmless;
  }

  private acceptsNode(place: Place): boolean {
    const { node } = place;
    if (onlyReads(node)) {
      return !generatedAggregateOf(node)?.hasSelector || this.isCallable((node as Call).arguments.at(-1)!, place);
    }
    if (isCall(node)) return this.acceptsCall(node, place);
    if (t.isNewExpression(node)) return this.acceptsNew(node, place);
    if (t.isAssignmentExpression(node)) return isLocal(node.left, place);
    if (t.isUpdateExpression(node)) return isLocal(node.argument, place);
    if (t.isSpreadElement(node)) return t.isObjectExpression(place.parent?.node) || this.read(node.argument, place);
    if (t.isFunction(node)) return !node.async && !node.generator;
    return !NEVER_HARMLESS.test(node.type) && !t.isUnaryExpression(node, { operator: 'delete' });
  }

  private acceptsCall(call: Call, place: Place): boolean {
    const method = asMethodCall(call);
    const args = call.arguments;
    if (this.isCallable(call.callee, place)) return true;
    if (this.globalPath(call.callee, place) === 'Array.from') return args.length === 1 && this.read(args[0], place);
    if (!method) return false;
    // The receiver may be an object of this file.
    const definitions = fileFactsAt(this.around.place).methods.get(method.name) ?? [];
    if (!definitions.every((definition) => this.acceptsFunction(definition))) return false;
    const { name, member } = method;
    const receiver = withoutTypes(member.object);
    if (name === 'test') return t.isRegExpLiteral(receiver);
    if (name === 'get') return this.isMap(receiver, place);
    if (PLAIN_METHODS.has(name)) return true;
    if (name === 'replace' || name === 'replaceAll') return isPrimitive(args[1] ?? call) || t.isFunction(args[1]);
    // On a query, `flatMap` would iterate whatever its callback gives.
    if (name === 'flatMap' || (isLazyOnQueries(name) && !isConsumed(place) && args.some(hasTotal))) {
      requireArray(startOfChain(receiver));
      this.sources.push(startOfChain(receiver));
    }
    return (
      isIterating(name) &&
      (!/^Optional/.test(receiver.type) || member.optional === true) &&
      this.read(receiver, place) &&
      (!COMBINING_METHODS.has(name) || args.every((other) => this.read(other, place))) &&
      callbacksOf(name, args).every((callback) => this.isCallable(callback, place))
    );
  }

  private acceptsNew({ callee, arguments: [first] }: t.NewExpression, place: Place): boolean {
    const name = this.globalPath(callee, place);
    // Without an argument, a Date reads the clock.
    if (name === 'Date') return first !== undefined;
    return (name === 'Set' || name === 'Map') && (!first || this.read(first, place));
  }

  private read(source: t.Node, place: Place): boolean {
    if (!t.isExpression(source)) return false;
    if (!isKnownSource(source, place, this.around)) this.sources.push(source);
    return true;
  }

  /** A function that is written in place is judged as the walk goes on. */
  private isCallable(written: t.Node, place: Place): boolean {
    const node = withoutTypes(written);
    if (t.isFunction(node) || isPlainGlobal(this.globalPath(node, place) ?? '')) return true;
    const generated = t.isIdentifier(node) ? this.around.functions.get(node.name) : undefined;
    if (generated) return this.isCallable(generated, place) && this.accepts(generated);
    const declared = this.constantOf(node, place);
    return !!declared && this.acceptsFunction(declared);
  }

  private acceptsFunction(declared: Place): boolean {
    const value = withoutTypes(declared.node);
    if (!t.isFunction(value) || this.entered.has(value)) return false;
    const around = { place: declared, variables: NOTHING, functions: NOTHING };
    const judge = new Judge(around, new Set([...this.entered, value]));
    // Its code is shared with other callers, so its sources cannot be watched.
    return judge.accepts(value) && judge.sources.length === 0;
  }

  private isMap(node: t.Node, place: Place): boolean {
    const declared = this.constantOf(node, place);
    const value = declared?.node;
    return t.isNewExpression(value) && t.isIdentifier(value.callee, { name: 'Map' }) && !scopeOf(declared!, 'Map');
  }

  /** The value of a constant or function of the file. */
  private constantOf(node: t.Node, place: Place): Place | undefined {
    if (!t.isIdentifier(node) || scopeOf(place, node.name) || this.around.variables.has(node.name)) return undefined;
    const declared = declaredValue(this.around.place, node.name);
    const isReplaced = t.isFunctionDeclaration(declared?.node) && fileFactsAt(declared).all.variables.has(node.name);
    return isReplaced ? undefined : declared;
  }

  /** `Math.abs` for that global. */
  private globalPath(node: t.Node, place: Place): string | undefined {
    const path = pathText(node);
    const [root] = path?.split('.') ?? [];
    const isGlobal =
      root && !scopeOf(place, root) && !this.around.variables.has(root) && !scopeOf(this.around.place, root);
    return isGlobal ? path : undefined;
  }
}

/** Whether code holds a subquery or an aggregate, which a rewrite might serve. */
function hasTotal(root: t.Node): boolean {
  let found = false;
  walk({ node: root }, ({ node }) => {
    found ||=
      !!compiledQueryOf(node) || !!generatedAggregateOf(node) || CONSUMING_METHODS.has(asMethodCall(node)?.name ?? '');
  });
  return found;
}

/** Whether the target of an assignment is a variable of the code that is being judged. */
const isLocal = (target: t.Node, place: Place): boolean => t.isIdentifier(target) && !!scopeOf(place, target.name);
