import * as t from '@babel/types';
import { pathText } from '../../ast/members.js';
import { childPlace, parentOf, type Place } from '../../ast/place.js';
import { scopeOf } from '../../ast/scope.js';

/** The least and the most arguments with which a method is compiled in. Any other call is left to the runtime. */
const LAZY_METHODS = { take: [1, 1], drop: [1, 1], skip: [1, 1], map: [1, 1], filter: [1, 1] } as const;
const FINAL_METHODS = {
  toArray: [0, 0],
  collect: [0, 0],
  first: [0, 1],
  count: [0, 1],
  sum: [0, 1],
  average: [0, 1],
  min: [0, 1],
  max: [0, 1],
  some: [1, 1],
  every: [1, 1],
  find: [1, 1],
  forEach: [1, 1],
  reduce: [2, 2],
} as const;

export type FinalMethod = keyof typeof FINAL_METHODS;

export interface MethodCall<Name extends string = string> {
  name: Name;
  place: Place<t.CallExpression>;
}

export type LazyCall = MethodCall<keyof typeof LAZY_METHODS>;

/** What runs the query at its call site. `place` is the code that the fused loops replace. */
export type Consumer =
  | ({ kind: 'method' } & MethodCall<FinalMethod>)
  | { kind: 'spread'; place: Place }
  | { kind: 'loop'; place: Place<t.ForOfStatement> };

/** What is done with a query where it stands. */
export interface Usage {
  lazyCalls: LazyCall[];
  /** The query with its lazy calls. */
  place: Place;
  consumer?: Consumer;
}

export function usageOf(query: Place, isAsync: boolean): Usage {
  const lazyCalls: LazyCall[] = [];
  let place = query;
  for (let call; (call = methodCall(place, LAZY_METHODS)); place = call.place) {
    if (isAsync && (call.name === 'map' || call.name === 'filter')) break;
    lazyCalls.push(call);
  }
  return { lazyCalls, place, consumer: isAsync ? undefined : consumerOf(place) };
}

function outsideParentheses(place: Place): Place {
  const parent = parentOf(place);
  return t.isParenthesizedExpression(parent?.node) ? outsideParentheses(parent!) : place;
}

function methodCall<Name extends string>(
  receiver: Place,
  methods: Record<Name, readonly [number, number]>,
): MethodCall<Name> | undefined {
  const member = parentOf(outsideParentheses(receiver));
  const call = member && parentOf(member);
  if (!t.isMemberExpression(member?.node, { computed: false }) || !t.isCallExpression(call?.node)) return undefined;
  const { name } = member.node.property as t.Identifier;
  if (member.key !== 'callee' || !Object.hasOwn(methods, name)) return undefined;
  const [least, most] = methods[name as Name];
  const args = call.node.arguments;
  const fits = args.length >= least && args.length <= most && args.every((node) => t.isExpression(node));
  return fits ? { name: name as Name, place: call as Place<t.CallExpression> } : undefined;
}

function consumerOf(query: Place): Consumer | undefined {
  const call = methodCall(query, FINAL_METHODS);
  // Only the runtime can tell whether a name holds a predicate or `undefined`.
  if (call?.name === 'first' && call.place.node.arguments.some((node) => !t.isFunction(node))) return undefined;
  if (call) return { kind: 'method', ...call };
  const place = outsideParentheses(query);
  const parent = parentOf(place);
  const holder = parent && parentOf(parent);
  if (t.isSpreadElement(parent?.node) && !t.isObjectExpression(holder?.node)) {
    const isWholeArray = t.isArrayExpression(holder?.node) && holder.node.elements.length === 1;
    return { kind: 'spread', place: isWholeArray ? holder! : place };
  }
  if (isCollected(place)) return { kind: 'spread', place };
  if (!t.isForOfStatement(parent?.node) || place.key !== 'right' || parent.node.await) return undefined;
  // `continue label` needs the labelled statement to stay a loop.
  return t.isLabeledStatement(holder?.node) ? undefined : { kind: 'loop', place: parent as Place<t.ForOfStatement> };
}

/** Whether `place` is the one argument of a built-in function that reads all its items, and so may be an array. */
function isCollected(place: Place): boolean {
  const call = parentOf(place)?.node;
  if (!t.isCallExpression(call) && !t.isNewExpression(call)) return false;
  const path = pathText(call.callee) ?? '';
  const collects = /^(Array\.from|Object\.fromEntries|Set|Map)$/.test(path) && !scopeOf(place, path.split('.')[0]);
  return collects && place.key === 'arguments' && call.arguments.length === 1;
}

/** The user's code that moves into the expansion with its usage. */
export function absorbedPlaces({ lazyCalls, consumer }: Usage): Place[] {
  const calls = consumer?.kind === 'method' ? [...lazyCalls, consumer] : lazyCalls;
  return [
    ...calls.flatMap(({ place }) => place.node.arguments.map((_, index) => childPlace(place, 'arguments', index))),
    ...(consumer?.kind === 'loop' ? ['left', 'body'].map((key) => childPlace(consumer.place, key)) : []),
  ];
}
