import type { Arguments, At, Fn, Inputs, Value } from './rules.js';

type Call<M, Head, Outputs extends unknown[]> = Arguments<
  M,
  Head,
  { [K in keyof Outputs]: Fn<At<Inputs<M, Head, Outputs>, K>, Outputs[K]> }
>;

/**
 * Call forms whose stages are all functions that return an `R`. The compiler first checks a call without looking at its
 * arrow functions; their outputs are then `never`, which every later stage accepts.
 */
// prettier-ignore
export interface FunctionCalls<M, R> {
  <Head, A extends R = never>(...args: Call<M, Head, [A]>): Value<M, Head, never, A>;
  <Head, A extends R = never, B extends R = never>(...args: Call<M, Head, [A, B]>): Value<M, Head, A, B>;
  <Head, A extends R = never, B extends R = never, C extends R = never>(
    ...args: Call<M, Head, [A, B, C]>
  ): Value<M, Head, A | B, C>;
  <Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never>(
    ...args: Call<M, Head, [A, B, C, D]>
  ): Value<M, Head, A | B | C, D>;
  <Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never>(
    ...args: Call<M, Head, [A, B, C, D, E]>
  ): Value<M, Head, A | B | C | D, E>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never,
  >(...args: Call<M, Head, [A, B, C, D, E, F]>): Value<M, Head, A | B | C | D | E, F>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never,
  >(...args: Call<M, Head, [A, B, C, D, E, F, G]>): Value<M, Head, A | B | C | D | E | F, G>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never, H extends R = never,
  >(...args: Call<M, Head, [A, B, C, D, E, F, G, H]>): Value<M, Head, A | B | C | D | E | F | G, H>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never, H extends R = never, I extends R = never,
  >(...args: Call<M, Head, [A, B, C, D, E, F, G, H, I]>): Value<M, Head, A | B | C | D | E | F | G | H, I>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never, H extends R = never, I extends R = never, J extends R = never,
  >(...args: Call<M, Head, [A, B, C, D, E, F, G, H, I, J]>): Value<M, Head, A | B | C | D | E | F | G | H | I, J>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never, H extends R = never, I extends R = never, J extends R = never,
    K extends R = never,
  >(
    ...args: Call<M, Head, [A, B, C, D, E, F, G, H, I, J, K]>
  ): Value<M, Head, A | B | C | D | E | F | G | H | I | J, K>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never, H extends R = never, I extends R = never, J extends R = never,
    K extends R = never, L extends R = never,
  >(
    ...args: Call<M, Head, [A, B, C, D, E, F, G, H, I, J, K, L]>
  ): Value<M, Head, A | B | C | D | E | F | G | H | I | J | K, L>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never, H extends R = never, I extends R = never, J extends R = never,
    K extends R = never, L extends R = never, N extends R = never,
  >(
    ...args: Call<M, Head, [A, B, C, D, E, F, G, H, I, J, K, L, N]>
  ): Value<M, Head, A | B | C | D | E | F | G | H | I | J | K | L, N>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never, H extends R = never, I extends R = never, J extends R = never,
    K extends R = never, L extends R = never, N extends R = never, O extends R = never,
  >(
    ...args: Call<M, Head, [A, B, C, D, E, F, G, H, I, J, K, L, N, O]>
  ): Value<M, Head, A | B | C | D | E | F | G | H | I | J | K | L | N, O>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never, H extends R = never, I extends R = never, J extends R = never,
    K extends R = never, L extends R = never, N extends R = never, O extends R = never, P extends R = never,
  >(
    ...args: Call<M, Head, [A, B, C, D, E, F, G, H, I, J, K, L, N, O, P]>
  ): Value<M, Head, A | B | C | D | E | F | G | H | I | J | K | L | N | O, P>;
  <
    Head, A extends R = never, B extends R = never, C extends R = never, D extends R = never, E extends R = never,
    F extends R = never, G extends R = never, H extends R = never, I extends R = never, J extends R = never,
    K extends R = never, L extends R = never, N extends R = never, O extends R = never, P extends R = never,
    Q extends R = never,
  >(
    ...args: Call<M, Head, [A, B, C, D, E, F, G, H, I, J, K, L, N, O, P, Q]>
  ): Value<M, Head, A | B | C | D | E | F | G | H | I | J | K | L | N | O | P, Q>;
}
