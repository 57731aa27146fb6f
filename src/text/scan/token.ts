import type { Span } from '../span.js';

/** The syntax of the host file. */
export interface Dialect {
  typescript: boolean;
  jsx: boolean;
}

export type TokenKind =
  | 'word'
  | 'punctuation'
  /** A number, string, regular expression or list of type arguments. */
  | 'literal'
  /** Brackets, a template or a JSX element. Its `value` is the opening character. */
  | 'group'
  | 'hole'
  /** `%` where an operand is due. */
  | 'topic'
  /** The inside of a pair of parentheses that the language read for itself: a subquery. */
  | 'embedded';

export interface Token extends Span {
  kind: TokenKind;
  value: string;
  /** Whether a complete operand stands before it. */
  afterOperand: boolean;
  /** The code inside a group. */
  children?: Token[];
}

/** The tokens of a list and of all its groups, in written order. */
export function* allTokens(tokens: readonly Token[]): Generator<Token> {
  const pending = tokens.toReversed();
  for (let token = pending.pop(); token; token = pending.pop()) {
    yield token;
    for (const child of token.children?.toReversed() ?? []) pending.push(child);
  }
}
