import { isThenable } from '../shape.js';
import { MOST_KEYS_SHOWN } from '../thresholds.js';

/** Names a value in an error, and shows none of its data: `string`, `null`, `array`, `promise`, `object { id, name }`. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (isThenable(value)) return 'promise';
  if (Array.isArray(value)) return 'array';
  if (typeof value !== 'object') return typeof value;
  const keys = Object.keys(value).slice(0, MOST_KEYS_SHOWN);
  return keys.length > 0 ? `object { ${keys.join(', ')} }` : 'object';
}
