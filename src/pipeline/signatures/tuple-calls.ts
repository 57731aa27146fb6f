// Call forms with tuples among their stages. One signature serves every length: a stage that is left out, or that the
// compiler has not looked at yet, has the output `never`.
import type { Fitted, InputOf, OutputOf } from '../../runtime/pipe/types.js';
import type { Arguments, At, Demand, Fn, Inputs, Value } from './rules.js';

/** A function, or a flat tuple of `Length` functions. Spelled out, it gives an arrow function its parameter's type. */
type FlatStage<In, Length, A, B, C, D> =
  Fn<In, A> | (readonly [Fn<In, A>, Fn<A, B>?, Fn<B, C>?, Fn<C, D>?] & { length: Length });

/** A function, or a `Tuple` of any length and depth. */
type AnyStage<In, Tuple, Out> = Fn<In, Out> | (Tuple & readonly unknown[] & Fits<Tuple, In>);

type Fits<Tuple, In> = Tuple extends Fitted<Tuple, In, Fn<never, unknown>> ? unknown : { mustTakeInTurn: In };

/** The type parameters of one `FlatStage` or `AnyStage`, after its input. */
type Inferred = [length: unknown, unknown, unknown, unknown, unknown] | [tuple: unknown, out: unknown];

// prettier-ignore
type Output<S extends Inferred> =
  S extends [infer Tuple, infer Out]
    ? ([Tuple] extends [readonly unknown[]] ? OutputOf<Tuple, never> : Out)
    : S[0] extends 2 | 3 | 4 ? At<S, `${S[0]}`> : S[1];

type Outputs<List extends Inferred[]> = { [K in keyof List]: Output<List[K]> };

// prettier-ignore
type Stage<In, S extends Inferred> =
  S extends [infer Length, infer A, infer B, infer C, infer D] ? FlatStage<In, Length, A, B, C, D> : AnyStage<In, S[0], S[1]>;

/** Only the head's type may be inferred from what a stage takes. */
type Input<In, K> = K extends '0' ? In : NoInfer<In>;

type Call<M, Head, List extends Inferred[]> = Arguments<
  M,
  Head,
  { [K in keyof List]?: Stage<Input<At<Inputs<M, Head, Outputs<List>>, K>, K>, NonNullable<List[K]>> }
>;

// prettier-ignore
type ValueOf<M, Head, Returned> =
  Returned extends [...infer Earlier, infer Last]
    ? ([Last] extends [never] ? ValueOf<M, Head, Earlier> : Value<M, Head, Earlier[number], Last>)
    : Value<M, Head, never, Head>;

/** As the type of `this`, refuses a call whose stages do not all return what the macro demands. */
type Check<M, Returned> = Returned extends Demand<M>[] ? unknown : 'Each stage of pipeRes must return a Result';

// prettier-ignore
export interface TupleCalls<M> {
  <
    Head,
    A0 = 1, A1 = never, A2 = never, A3 = never, A4 = never,
    B0 = 1, B1 = never, B2 = never, B3 = never, B4 = never,
    C0 = 1, C1 = never, C2 = never, C3 = never, C4 = never,
    D0 = 1, D1 = never, D2 = never, D3 = never, D4 = never,
    E0 = 1, E1 = never, E2 = never, E3 = never, E4 = never,
    F0 = 1, F1 = never, F2 = never, F3 = never, F4 = never,
    G0 = 1, G1 = never, G2 = never, G3 = never, G4 = never,
    H0 = 1, H1 = never, H2 = never, H3 = never, H4 = never,
    Returned = Outputs<[
      [A0, A1, A2, A3, A4], [B0, B1, B2, B3, B4], [C0, C1, C2, C3, C4], [D0, D1, D2, D3, D4], [E0, E1, E2, E3, E4],
      [F0, F1, F2, F3, F4], [G0, G1, G2, G3, G4], [H0, H1, H2, H3, H4],
    ]>,
  >(
    this: Check<M, Returned>,
    ...args: Call<M, Head, [
      [A0, A1, A2, A3, A4], [B0, B1, B2, B3, B4], [C0, C1, C2, C3, C4], [D0, D1, D2, D3, D4], [E0, E1, E2, E3, E4],
      [F0, F1, F2, F3, F4], [G0, G1, G2, G3, G4], [H0, H1, H2, H3, H4],
    ]>
  ): ValueOf<M, Head, Returned>;
  <
    const A0 = unknown, A1 = never, const B0 = unknown, B1 = never, const C0 = unknown, C1 = never,
    const D0 = unknown, D1 = never, const E0 = unknown, E1 = never, const F0 = unknown, F1 = never,
    const G0 = unknown, G1 = never, const H0 = unknown, H1 = never, const I0 = unknown, I1 = never,
    const J0 = unknown, J1 = never, const K0 = unknown, K1 = never, const L0 = unknown, L1 = never,
    const N0 = unknown, N1 = never, const O0 = unknown, O1 = never, const P0 = unknown, P1 = never,
    const Q0 = unknown, Q1 = never,
    Head = InputOf<A0>,
    Returned = Outputs<[
      [A0, A1], [B0, B1], [C0, C1], [D0, D1], [E0, E1], [F0, F1], [G0, G1], [H0, H1], [I0, I1], [J0, J1], [K0, K1],
      [L0, L1], [N0, N1], [O0, O1], [P0, P1], [Q0, Q1],
    ]>,
  >(
    this: Check<M, Returned>,
    ...args: Call<M, Head, [
      [A0, A1], [B0, B1], [C0, C1], [D0, D1], [E0, E1], [F0, F1], [G0, G1], [H0, H1], [I0, I1], [J0, J1], [K0, K1],
      [L0, L1], [N0, N1], [O0, O1], [P0, P1], [Q0, Q1],
    ]>
  ): ValueOf<M, Head, Returned>;
}
