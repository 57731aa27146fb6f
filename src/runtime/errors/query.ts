// The run-time errors of queries. The first line says what happened, and the second how to mend it. `text` is the
// user's own code, or the name of the method that they called.
import { isShape, isThenable, type Shape } from '../shape.js';
import { kindOf } from './describe.js';

const message = (text: string, fact: string, mend: string): string => `\`${text}\` ${fact}.\n${mend}.`;
const typeError = (text: string, fact: string, mend: string): TypeError => new TypeError(message(text, fact, mend));

export function notIterable(value: unknown, text: string): TypeError {
  const isAsync = isThenable(value) || (isShape(value) && (value as Shape)[Symbol.asyncIterator as never]);
  const mend = isShape(value) ? 'Read `Object.values` or `Object.entries`' : 'Give an array, as with `?? []`';
  return typeError(text, `is not iterable: it is ${kindOf(value)}`, isAsync ? 'Use `oql.async`' : mend);
}

export function usedUp(text: string): TypeError {
  return typeError(text, 'is one-shot, and is used up', 'Read it into an array, or open it anew');
}

export function brokenIterator(step: unknown, text: string): TypeError {
  return typeError(text, `gave ${kindOf(step)} from \`next()\``, 'Return `{ value, done }`');
}

export function unawaited(text: string): TypeError {
  return typeError(text, 'gave a promise, with no `await`', 'Put `await` before it, in `oql.async`');
}

/** `needed` says what would do, as in "a count of 0 or more". */
export function outOfRange(value: unknown, text: string, needed: string): RangeError {
  return new RangeError(message(text, `got ${typeof value === 'number' ? value : kindOf(value)}`, `Give ${needed}`));
}

export function notAFunction(value: unknown, text: string): TypeError {
  return typeError(text, `got ${kindOf(value)}, not a function`, 'Pass one, as in `row => …`');
}

export function unusedFunction(text: string): TypeError {
  return typeError(text, 'takes no function', 'Call `map` or `filter` first');
}

export function unusedDefault(text: string): TypeError {
  return typeError(text, 'takes no default', `Write \`${text}(n) ?? value\``);
}

export function nothingToReduce(): TypeError {
  return typeError('reduce', 'got no rows', 'Give an initial value');
}

export function notFlattenable(value: unknown): TypeError {
  return typeError('flatMap', `got ${kindOf(value)}, not an iterable object`, 'Give an array, or use `map`');
}

export function notAnEntry(row: unknown): TypeError {
  return typeError('toMap', `got ${kindOf(row)}, not \`[key, value]\``, 'Pass a key: `toMap(row => …)`');
}

export function asyncToJson(): TypeError {
  return typeError('JSON.stringify', 'got an async query', 'Use `await query.toArray()`');
}

export function cyclicKey(): TypeError {
  return new TypeError('A key is cyclic, or too deep.\nUse an id as the key.');
}

export function noOrder(key: unknown, text: string): TypeError {
  if (isThenable(key)) return unawaited(text);
  return typeError(text, `got ${kindOf(key)}, which has no order`, 'Use a field, or `using` a comparator');
}

export function mixedKeys(text: string, kinds: string): TypeError {
  return typeError(text, `mixes ${kinds}`, 'Give keys of one kind, or null');
}

export function notAnOrder(answer: unknown, text: string): TypeError {
  const found = answer === answer ? kindOf(answer) : 'NaN';
  const mend = isThenable(answer) ? 'Put `await` before the key' : 'Give a number';
  return typeError(text, `got ${found} from a comparison`, mend);
}

export function notANumber(value: unknown, text: string): TypeError {
  if (isThenable(value)) return unawaited(text);
  return typeError(text, `cannot compute with ${kindOf(value)} here`, 'Give only numbers, as with `Number(…)`');
}
