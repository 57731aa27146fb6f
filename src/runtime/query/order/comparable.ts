import { mixedKeys, notAnOrder } from '../../errors/query.js';
import { isFunction, isShape, type Shape } from '../../shape.js';
import { classOf, instantOf, isDecimal, methodOf, numberOf } from '../protocols.js';

const ORDER_METHODS = ['cmp', 'comparedTo', 'compareTo', 'compare'];

/** A value with an order of its own. */
export class Comparable {
  private constructor(
    readonly value: Shape,
    /** Without one, the class has a static `compare`. */
    private readonly method: string | undefined,
  ) {}

  static of(value: Shape): Comparable | undefined {
    const method = methodOf(value, ORDER_METHODS);
    return method || isFunction(comparerOf(value)) ? new Comparable(value, method) : undefined;
  }

  isMissing(): boolean {
    const answer = this.ask(this.value);
    return answer === null || answer !== answer;
  }

  /** `other` is a `Comparable`, or any other key that is not missing. */
  compare(other: unknown, text: string): number {
    const { value } = this;
    const otherValue = other instanceof Comparable ? other.value : other;
    // Some decimals refuse an infinity.
    if (isDecimal(value) && (other === Infinity || other === -Infinity)) return -other;
    // A method that expects its own kind may give a number for another, and a wrong one.
    if (!this.isLike(otherValue)) throw mixedKeys(text, `${classOf(value)} and ${classOf(otherValue as Shape)}`);
    const answer = this.ask(otherValue);
    if (typeof answer !== 'number' || answer !== answer) throw notAnOrder(answer, text);
    return answer;
  }

  private isLike(other: unknown): boolean {
    const { value, method } = this;
    if (!isShape(other)) return isDecimal(value);
    const sharesMethod = method ? value[method] === other[method] : comparerOf(value) === comparerOf(other);
    return sharesMethod || classOf(value) === classOf(other) || (isDecimal(value) && isDecimal(other));
  }

  private ask(other: unknown): unknown {
    const { value, method } = this;
    return method ? value[method](other) : (value.constructor as Shape).compare(value, other);
  }
}

const comparerOf = (value: Shape): unknown => (value.constructor as Shape | undefined)?.compare;

/** Null, undefined, NaN, an invalid time, or a value that has no order against itself. */
export function isMissing(value: unknown): boolean {
  if (!isShape(value)) return value == null || value !== value;
  if (numberOf(value) !== undefined) return Number.isNaN(instantOf(value));
  try {
    return Comparable.of(value)?.isMissing() === true;
  } catch {
    // The method means something else.
    return false;
  }
}
