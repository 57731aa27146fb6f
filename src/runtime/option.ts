import { notAwaited } from './errors/pipeline.js';
import { hasOnlyKeys, isFunction, isShape, isThenable, type Shape } from './shape.js';

/** Stands for a None, because the Some of a library may hold null or undefined. */
export const NONE: unique symbol = /* @__PURE__ */ Symbol();

/** Demands the key of a Some's value, so that a look-alike stays a Some of itself. */
function fromKey(shape: Shape, isSome: boolean, key: string): unknown {
  if (!isSome) return NONE;
  return key in shape ? shape[key] : shape;
}

const areOpposite = (flag: unknown, other: unknown): boolean => typeof flag === 'boolean' && other === !flag;

/** The value of a Some, or `NONE`. `origin` is the code that gave the option, for the error about a thenable. */
export function readOption(option: unknown, origin = 'toOption()'): unknown {
  if (!isShape(option)) return option ?? NONE;
  if (isThenable(option)) throw notAwaited(origin);

  const { _tag: tag, some, isJust, ok } = option;
  // fp-ts and Effect
  if (tag === 'Some' || tag === 'None') return fromKey(option, tag === 'Some', 'value');
  // true-myth
  if (areOpposite(isJust, option.isNothing)) return fromKey(option, isJust, 'value');
  // ts-results
  if (areOpposite(some, option.none)) return fromKey(option, some, 'val');
  if (isFunction(option.isSome)) {
    // ts-results-es, oxide.ts and @sniptt/monads
    if (option.unwrap) return option.isSome() ? option.unwrap() : NONE;
    // Boxed
    if (option.tag === 'Some' || option.tag === 'None') return fromKey(option, option.isSome(), 'value');
    // monet
    if ('isValue' in option) return fromKey(option, option.isSome(), 'val');
  }
  // purify-ts
  if (isFunction(isJust) && option.extract) return option.isJust() ? option.extract() : NONE;
  // option-t, whose Options are plain objects, so that any further key makes one ordinary data
  const fitsOptionT = ok === true || (ok === false && option.val === null);
  return fitsOptionT && hasOnlyKeys(option, 'ok', 'val') ? fromKey(option, ok, 'val') : option;
}
