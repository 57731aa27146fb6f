type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `exactly<T>()(value)` compiles only if the type of `value` is `T` itself: not wider, not narrower, not `any`. */
export declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [wrongType: Actual]
) => void;

// @ts-expect-error -- `any` must not pass
exactly<number>()(JSON.parse(''));
// @ts-expect-error -- nor an `any` inside
exactly<{ id: number }[]>()([{ id: JSON.parse('') }]);
