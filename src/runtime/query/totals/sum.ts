import { notANumber } from '../../errors/query.js';
import { isShape, type Shape } from '../../shape.js';
import { settled } from '../checks.js';
import { isDecimal } from '../protocols.js';
import { Total } from './total.js';

export class Sum extends Total {
  protected count = 0;
  protected numbers = 0;
  /** From the first bigint or decimal on, the whole total. */
  protected exact: bigint | Shape | undefined = undefined;

  // The constructor that TypeScript would write passes its arguments on by spreading, which is slow.
  constructor(text: string) {
    super(text);
  }

  /** Takes over from generated code, which has added `count` plain numbers itself and now meets another `value`. */
  resume(numbers: number, count: number, value: unknown): this {
    this.numbers = numbers;
    this.count = count;
    this.add(value);
    return this;
  }

  add(value: unknown): void {
    if (typeof value === 'number' && this.exact === undefined) this.numbers += value;
    else if (value == null) return;
    else this.exact = this.exactPlus(value);
    this.count++;
  }

  protected answer(): unknown {
    return this.exact ?? this.numbers;
  }

  private exactPlus(value: unknown): bigint | Shape {
    const { exact, numbers } = this;
    if (typeof value === 'bigint') {
      if (this.count === 0) return value;
      if (typeof exact === 'bigint') return exact + value;
    } else if (typeof exact !== 'bigint' && (typeof value === 'number' || (isShape(value) && isDecimal(value)))) {
      if (exact) return exact.plus(value);
      return numbers === 0 ? (value as Shape) : (value as Shape).plus(numbers);
    }
    throw notANumber(value, this.text);
  }
}

export class Average extends Sum {
  protected override answer(): unknown {
    const { exact, count } = this;
    if (count === 0) return undefined;
    return isShape(exact) ? exact.div(count) : Number(exact ?? this.numbers) / count;
  }
}

/** Counts the truthy values. */
export class Count extends Total {
  private count = 0;

  add(value: unknown): void {
    if (settled(value, this.text)) this.count++;
  }

  protected answer(): number {
    return this.count;
  }
}
