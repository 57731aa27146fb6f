import type { ParseError } from '@babel/parser';
import type { Dialect, Token } from './scan/token.js';

/** What people write out of habit from statements and from SQL. */
const MENDS = new Map([
  [';', ' No semicolon belongs here: remove it.'],
  ['is', ' Compare with `===` or `!==`.'],
]);

/** Words a parser's error for the user. `found` is the token that it points at, and `tokens` the whole expression. */
export function syntaxReason(
  error: ParseError,
  found: Token | undefined,
  tokens: readonly Token[],
  { typescript, jsx }: Dialect,
): string {
  const { value = '', afterOperand = false } = found ?? {};
  if (!typescript && afterOperand && (value === 'as' || value === 'satisfies')) {
    return `\`${value}\` is TypeScript, and this file is not. To name a value, put it in an object: \`{ name: value }\`.`;
  }
  if (!typescript && !jsx && !afterOperand && value === '<') {
    return 'this file is not read as JSX. Name it .jsx or .tsx, or add the React preset to Babel.';
  }
  // Outside all brackets, the parser would ask for what closes the code that was put around the expression.
  if (error.reasonCode === 'UnexpectedToken' && found && tokens.includes(found)) {
    return `\`${value}\` cannot stand here.${MENDS.get(value) ?? ''}`;
  }
  return error.message.replace(/\.? \(\d+:\d+\):?[^]*$/, '.');
}
