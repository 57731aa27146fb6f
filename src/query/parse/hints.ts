import type { MatchedClause } from '../../toolkit/match.js';

export const SUBQUERY_HINT = 'A subquery needs parentheses of its own: `(from … select …)`.';

/** The mend for a known slip, given the word that the grammar did not expect and the clause that it stands in. */
export function explainSlip(found: string, { words, captures }: MatchedClause): string | undefined {
  const keyword = words[0].value;
  const capture = captures.at(-1);
  const [last, before] = capture?.tokens.toReversed() ?? [];
  if (last?.value === 'from' && before?.value !== '.') return SUBQUERY_HINT;
  if (keyword === 'select' && last?.value === 'distinct' && !before) return 'Write `select value distinct`.';
  if (capture?.after === 'using' && /^(asc|desc)(ending)?$/.test(found)) return 'Put the direction before `using`.';
  if (capture?.after === 'let' && /^===?$/.test(capture.tokens[1]?.value)) return 'A `let` binds with a single `=`.';
  return undefined;
}
