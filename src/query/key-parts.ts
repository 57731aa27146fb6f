import * as t from '@babel/types';
import { temporariesOf } from '../ast/scope.js';

/** Each part is one more call inside the lookup, so a longer key is looked up whole. */
const MOST_PARTS = 8;

/** Whether a key is an array or object literal whose keys all have the same shape. */
export function hasFixedParts(key: t.Expression): key is t.ArrayExpression | t.ObjectExpression {
  const parts = t.isArrayExpression(key) ? key.elements : t.isObjectExpression(key) ? key.properties : [];
  if (parts.length === 0 || parts.length > MOST_PARTS || temporariesOf(key)) return false;
  if (t.isArrayExpression(key)) return parts.every((part) => t.isExpression(part));
  const names = parts.map(
    (part) => t.isObjectProperty(part, { computed: false }) && t.isIdentifier(part.key) && part.key.name,
  );
  return names.every((name) => name && name !== '__proto__') && new Set(names).size === names.length;
}

/** The values that a key is looked up by. */
export function partsOf(key: t.Expression): t.Node[] {
  if (!hasFixedParts(key)) return [key];
  return t.isArrayExpression(key)
    ? (key.elements as t.Node[])
    : key.properties.map((part) => (part as t.ObjectProperty).value);
}
