// A pipe-like is a `Unit`, or an array of pipe-likes that run in turn.

/** A function, or any object with `next(input)`. As a property, `next` is checked more strictly than a method is. */
export type Unit<In, Out> = ((input: In) => Out) | { readonly next: (input: In) => Out };

/** Up to eight units, each fed by the one before. Spelled out, it gives an arrow function its parameter's type. */
// prettier-ignore
export type Units<A, B, C, D, E, F, G, H, I> = readonly [
  Unit<A, B>, Unit<B, C>?, Unit<C, D>?, Unit<D, E>?, Unit<E, F>?, Unit<F, G>?, Unit<G, H>?, Unit<H, I>?,
];

/** What the pipe-like `P` takes: `void` if it needs nothing. */
// prettier-ignore
export type InputOf<P> =
  [P] extends [readonly []] ? unknown
  : [P] extends [readonly [infer First, ...unknown[]]] ? InputOf<First>
  : [P] extends [readonly (infer Member)[]] ? InputOf<Member>
  : [P] extends [Unit<infer In, unknown>] ? (unknown extends In ? ([P] extends [Source] ? void : In) : In)
  : never;

type Source = (() => unknown) | { readonly next: () => unknown };

/** What the pipe-like `P` gives for an `In`. */
// prettier-ignore
export type OutputOf<P, In = InputOf<P>> =
  P extends readonly [] ? In
  : P extends readonly [infer First, ...infer Rest] ? OutputOf<Rest, OutputOf<First, In>>
  : P extends readonly (infer Member)[] ? In | OutputOf<Member, In>
  : P extends Unit<never, infer Out> ? Out
  : never;

/** `P` as it would have to be for each of its members to be a `Kind` that takes what the one before gives. */
// prettier-ignore
export type Fitted<P, In = InputOf<P>, Kind = unknown> =
  P extends readonly [] ? readonly []
  : P extends readonly [infer First, ...infer Rest] ? FittedList<[First, ...Rest], In, Kind>
  : P extends readonly (infer Member)[] ? readonly Fitted<Member, In | OutputOf<Member, In>, Kind>[]
  : Unit<In, unknown> & Kind;

// prettier-ignore
type FittedList<List, In, Kind, Done extends unknown[] = []> =
  List extends readonly [infer First, ...infer Rest]
    ? FittedList<Rest, OutputOf<First, In>, Kind, [...Done, Fitted<First, In, Kind>]>
    : List extends readonly [] ? Readonly<Done>
    : List extends readonly (infer Member)[] ? readonly [...Done, ...Fitted<Member, In | OutputOf<Member, In>, Kind>[]]
    : never;

/** The input of pipes side by side: a tuple, which may be left out if none of them needs anything. */
export type InputsOf<List extends readonly unknown[]> =
  { readonly [K in keyof List]: InputOf<List[K]> } | (List[number] extends Unit<void, unknown> ? void : never);

export type OutputsOf<List extends readonly unknown[]> = { -readonly [K in keyof List]: OutputOf<List[K]> };
