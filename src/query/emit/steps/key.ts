import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import { hasFixedParts } from '../../key-parts.js';
import type { Lowering } from '../lowering.js';
import { declare, run } from '../ops.js';

export interface HeldKey {
  /** Gives the key itself. It has no effects, so it need only run for a new group. */
  key: t.Expression;
  /** Stands for the key in a table. */
  lookup: t.Expression;
}

/** `method(c, method(b, method(a)))`, for a method of `$KeyParts`. */
export const idOfParts = (method: () => t.Expression, [first, ...rest]: readonly t.Expression[]): t.Expression =>
  rest.reduce((earlier, part) => t.callExpression(method(), [part, earlier]), t.callExpression(method(), [first]));

/** Evaluates a key. A literal is looked up part by part, so no array or object is made for a key that is known. */
export function holdKey(written: t.Expression, reuse: t.Identifier | undefined, lowering: Lowering): HeldKey {
  const key = lowering.settled(written);
  const names: string[] = [];
  const hold = (part: t.Node | null): t.Identifier => {
    names.push(lowering.hold('key', part as t.Expression));
    return t.identifier(names.at(-1)!);
  };
  if (!hasFixedParts(key)) return { key: hold(key), lookup: t.identifier(names[0]) };

  if (t.isArrayExpression(key)) key.elements = key.elements.map(hold);
  else {
    for (const property of key.properties as t.ObjectProperty[]) {
      Object.assign(property, { value: hold(property.value), shorthand: false });
    }
  }
  const parts = lowering.constant('keyParts', lowering.construct('$KeyParts', reuse));
  const values = names.map((name) => t.identifier(name));
  return { key, lookup: idOfParts(() => expression`${parts}.add`, values) };
}

/** Finds what a step keeps for a row's key, and gives its name. For a new key `fresh` makes that, and `array` gets it. */
export function findBucket(
  step: { key: t.Expression; reuse?: t.Identifier },
  hint: string,
  fresh: (key: t.Expression) => t.Expression,
  lowering: Lowering,
  array?: string,
): string {
  const table = lowering.constant(
    `${hint}ByKey`,
    lowering.construct('$KeyMap', hasFixedParts(step.key) ? undefined : step.reuse),
  );
  const held = holdKey(step.key, step.reuse, lowering);
  const id = t.isIdentifier(held.lookup) ? held.lookup.name : lowering.hold('keyId', lowering.locate(held.lookup));
  const bucket = lowering.name(hint);
  const keep = array ? statements`${array}.push(${bucket});` : [];
  lowering.add(
    run([
      declare('let', bucket, lowering.locate(expression`${table}.get(${id})`)),
      t.ifStatement(
        expression`${bucket} === void 0`,
        t.blockStatement([...statements`${bucket} = ${table}.add(${id}, ${fresh(held.key)});`, ...keep]),
      ),
    ]),
  );
  return bucket;
}
