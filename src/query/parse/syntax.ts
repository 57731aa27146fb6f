import type { Token } from '../../text/scan/token.js';
import type { Span } from '../../text/span.js';

/** An expression or a pattern, not yet parsed. Like every span of this tree, its offsets count in the macro text. */
export interface Code extends Span {
  tokens: Token[];
}

export interface SortKeySyntax {
  key: Code;
  descending: boolean;
  /** After `if`: when it is falsy, the direction is the opposite one. */
  condition?: Code;
  using?: Code;
}

export type JoinType = 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti';

export type ClauseBody =
  | { kind: 'from'; pattern: Code; source: Code }
  | { kind: 'let'; pattern: Code; value: Code }
  | { kind: 'where'; condition: Code }
  | { kind: 'orderby'; keys: SortKeySyntax[] }
  /** An `equals` in the condition is a `Respelled` token. */
  | { kind: 'join'; type: JoinType; pattern: Code; source: Code; condition: Code; into?: Code }
  | { kind: 'group'; element: Code; key: Code; into?: Code }
  | { kind: 'window'; value: Code; key?: Code; into: Code }
  | { kind: 'select'; value: Code; into?: Code }
  | { kind: 'distinct'; key?: Code }
  | { kind: 'skip' | 'take'; count: Code }
  | { kind: 'skipWhile' | 'takeWhile'; condition: Code };

/** `keyword` is the word, or the two words, that begin the clause. */
export type ClauseSyntax = ClauseBody & Span & { keyword: Span };

export interface QueryText {
  clauses: ClauseSyntax[];
  /** The clauses of each subquery, at any depth, by the start of its `embedded` token. */
  subqueries: ReadonlyMap<number, ClauseSyntax[]>;
}
