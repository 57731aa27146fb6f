import { isFunction, isShape, isThenable, wrongShape } from './shape.js';

/** Stands for a None, because the Some of a library may hold null or undefined. */
export const NONE: unique symbol = /* @__PURE__ */ Symbol();

/** The value of a Some, or `NONE`. `origin` is the code that gave the option, for the error about a thenable. */
export function readOption(option: unknown, origin = 'toOption()'): unknown {
  if (!isShape(option)) return option ?? NONE;
  if (isThenable(option)) throw wrongShape(option, `an Option from \`${origin}\``);

  const { _tag: tag, some, isJust } = option;
  // fp-ts and Effect, then ts-results and true-myth
  if (tag === 'None' || (some === false && option.none === true) || (isJust === false && option.isNothing === true)) {
    return NONE;
  }
  if ((tag === 'Some' || (isJust === true && option.isNothing === false)) && 'value' in option) return option.value;
  if (some === true && option.none === false && 'val' in option) return option.val;
  // ts-results-es and oxide.ts
  if (isFunction(option.isSome) && option.unwrap) return option.isSome() ? option.unwrap() : NONE;
  // purify-ts
  if (isFunction(isJust) && option.extract) return option.isJust() ? option.extract() : NONE;
  return option;
}
