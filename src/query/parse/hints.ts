import { HOLE, type MatchedClause } from '../../toolkit/match.js';

export const SUBQUERY_HINT = 'A subquery needs parentheses of its own: `(from … select …)`.';

const WINDOW_HINT = 'For a rank or a running total, write a clause before `select`: `window value by key into w`.';
const setHint = (word: string): string =>
  `\`${word}\` is a method of the query: \`\`oql\`…\`.${word}(other)\`\`` +
  (word === 'union' ? ', or `.concat(other)` to keep duplicates.' : '.');

/** The mend for a word of SQL that is a method or another clause here. */
export function explainSqlWord(found: string): string | undefined {
  const word = found.toLowerCase();
  if (word === 'over' || word === 'partition') return WINDOW_HINT;
  return /^(union|intersect|except)$/.test(word) ? setHint(word) : undefined;
}

/** The mend for a known slip, given the word that the grammar did not expect and the clause that it stands in. */
export function explainSlip(found: string, { words, captures }: MatchedClause, rest: string): string | undefined {
  const keyword = words[0].value;
  const capture = captures.at(-1);
  const [last, before] = capture?.tokens.toReversed() ?? [];
  if (found === HOLE || found === 'if') {
    const followsKey = keyword === 'orderby' && !last?.value.endsWith('.');
    return followsKey ? 'To choose the direction at run time, write `key desc if condition`.' : undefined;
  }
  if (last?.value === 'from' && before?.value !== '.') return SUBQUERY_HINT;
  if (keyword === 'select' && last?.value === 'distinct' && !before) return 'Write `select value distinct`.';
  if (capture?.after === 'group' && capture.tokens[0].value === 'by' && found !== 'by') {
    const [key, row] = /^([\w$]+)(\??\.[\w$]+)+/.exec(rest) ?? ['row.key', 'row'];
    return `Say what to collect before \`by\`: \`group ${row} by ${key}\`.`;
  }
  if (found.toLowerCase() === 'outer' && words.length === 1) return `Write \`${keyword} join\`, without \`outer\`.`;
  if (capture?.after === 'using' && /^(asc|desc)(ending)?$/.test(found)) return 'Put the direction before `using`.';
  if (capture?.after === 'let' && /^===?$/.test(capture.tokens[1]?.value)) return 'A `let` binds with a single `=`.';
  return explainSqlWord(found);
}
