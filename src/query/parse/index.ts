import { macroError } from '../../text/errors/index.js';
import type { MacroText } from '../../text/macro-text.js';
import { ScanSource } from '../../text/scan/source.js';
import { INFIX_WORDS, TokenStream } from '../../text/scan/token-stream.js';
import type { Dialect } from '../../text/scan/token.js';
import { matchClauses } from '../../toolkit/match.js';
import { toSyntax } from './clauses.js';
import { queryLanguage } from './grammar.js';
import type { ClauseSyntax, QueryText } from './syntax.js';

/** Reads the clauses of a query and of its subqueries. Their order is for `checkOrder` to judge. */
export function parseQuery(text: MacroText, dialect: Dialect): QueryText {
  const source = new ScanSource(text, dialect);
  const subqueries = new Map<number, ClauseSyntax[]>();
  source.readEmbedded = (start) => {
    if (!beginsSubquery(new TokenStream(source, start))) return undefined;
    const clauses = matchClauses(queryLanguage, new TokenStream(source, start)).map(toSyntax);
    subqueries.set(clauses[0].start, clauses);
    return clauses.at(-1)!.end;
  };
  const stream = new TokenStream(source);
  const first = stream.glance();
  // Judged before matching, since the rest of a query written as in SQL does not match either.
  if (first && first.value !== 'from' && queryLanguage.start.allows(first.value)) {
    throw macroError('missing-from', text.locate(first), first.value);
  }
  const clauses = matchClauses(queryLanguage, stream).map(toSyntax);
  stream.expectEnd();
  return { clauses, subqueries };
}

/**
 * `from` may be a variable, as in `(from[0] in table)`. It begins a subquery when a word that JavaScript does not allow
 * there follows an operand. `FROM` counts too, so that it gets its suggestion.
 */
function beginsSubquery(stream: TokenStream): boolean {
  if (stream.glance()?.value.toLowerCase() !== 'from') return false;
  stream.next();
  let token = stream.next();
  if (token?.kind === 'punctuation') return false;
  for (; token; token = stream.next()) {
    const { kind, value, afterOperand } = token;
    if (kind === 'word' && afterOperand && !INFIX_WORDS.has(value) && value !== 'of') return true;
  }
  return false;
}
