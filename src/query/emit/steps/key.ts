import * as t from '@babel/types';
import { temporariesOf } from '../../../ast/scope.js';
import type { Lowering } from '../lowering.js';

/** Each part is one more call inside the lookup, so a longer key is looked up whole. */
const MOST_PARTS = 8;

export interface HeldKey {
  /** Gives the key itself. It has no effects, so it need only run for a new group. */
  key: t.Expression;
  /** The arguments for a method of the key table. */
  lookup: t.Expression[];
}

/**
 * Evaluates a key. All keys from one array or object literal have the same shape, so they are looked up part by part,
 * and no array or object is made for a key that is already known.
 */
export function holdKey(written: t.Expression, table: string, lowering: Lowering): HeldKey {
  const key = lowering.settled(written);
  const names: string[] = [];
  const hold = (part: t.Node | null): t.Identifier => {
    names.push(lowering.hold('key', part as t.Expression));
    return t.identifier(names.at(-1)!);
  };

  let held = key;
  if (!hasFixedParts(key)) held = hold(key);
  else if (t.isArrayExpression(key)) key.elements = key.elements.map(hold);
  else {
    for (const property of key.properties as t.ObjectProperty[]) {
      Object.assign(property, { value: hold(property.value), shorthand: false });
    }
  }

  const part = (args: t.Expression[]): t.Expression =>
    t.callExpression(t.memberExpression(t.identifier(table), t.identifier('part')), args);
  const lookup = names.reduce(
    (earlier: t.Expression[], name) => [t.identifier(name), ...(earlier.length > 0 ? [part(earlier)] : [])],
    [],
  );
  return { key: held, lookup };
}

export function hasFixedParts(key: t.Expression): key is t.ArrayExpression | t.ObjectExpression {
  const parts = t.isArrayExpression(key) ? key.elements : t.isObjectExpression(key) ? key.properties : [];
  if (parts.length === 0 || parts.length > MOST_PARTS || temporariesOf(key)) return false;
  if (t.isArrayExpression(key)) return parts.every((part) => t.isExpression(part));
  const names = parts.map(
    (part) => t.isObjectProperty(part, { computed: false }) && t.isIdentifier(part.key) && part.key.name,
  );
  return names.every((name) => name && name !== '__proto__') && new Set(names).size === names.length;
}
