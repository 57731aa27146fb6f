import { mixedKeys, notAnOrder } from '../../errors/query.js';
import { isFunction, isShape, type Shape } from '../../shape.js';
import { classOf, instantOf, isDecimal, methodOf, numberOf } from '../protocols.js';

const ORDER_METHODS = ['cmp', 'comparedTo', 'compareTo', 'compare'];

/** A value with an order of its own. Without a `method`, its class has a static `compare`. */
export class Comparable {
  constructor(
    readonly value: Shape,
    readonly method: string | undefined,
  ) {}
}

const comparerOf = (value: Shape): unknown => (value.constructor as Shape | undefined)?.compare;

export function comparableOf(value: Shape): Comparable | undefined {
  const method = methodOf(value, ORDER_METHODS);
  return method || isFunction(comparerOf(value)) ? new Comparable(value, method) : undefined;
}

const ask = ({ value, method }: Comparable, other: unknown): unknown =>
  method ? value[method](other) : (value.constructor as Shape).compare(value, other);

/** Such as the NaN of a decimal library. */
export function isUnordered(comparable: Comparable): boolean {
  const answer = ask(comparable, comparable.value);
  return answer === null || answer !== answer;
}

function isLike({ value, method }: Comparable, other: unknown): boolean {
  if (!isShape(other)) return isDecimal(value);
  const sharesMethod = method ? value[method] === other[method] : comparerOf(value) === comparerOf(other);
  return sharesMethod || classOf(value) === classOf(other) || (isDecimal(value) && isDecimal(other));
}

/** `key` is a `Comparable`, or any other key that is not missing. */
export function compareByOwnOrder(comparable: Comparable, key: unknown, text: string): number {
  const { value } = comparable;
  const other = key instanceof Comparable ? key.value : key;
  // Some decimals refuse an infinity.
  if (isDecimal(value) && (other === Infinity || other === -Infinity)) return -other;
  // A method that expects its own kind may give a number for another, and a wrong one.
  if (!isLike(comparable, other)) throw mixedKeys(text, `${classOf(value)} and ${classOf(other as Shape)}`);
  const answer = ask(comparable, other);
  if (typeof answer !== 'number' || answer !== answer) throw notAnOrder(answer, text);
  return answer;
}

/** Null, undefined, NaN, an invalid time, or a value that has no order against itself. */
export function isMissing(value: unknown): boolean {
  if (!isShape(value)) return value == null || value !== value;
  if (numberOf(value) !== undefined) return Number.isNaN(instantOf(value));
  try {
    const comparable = comparableOf(value);
    return comparable !== undefined && isUnordered(comparable);
  } catch {
    // The method means something else.
    return false;
  }
}
