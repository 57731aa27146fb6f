import type { Respelled } from '../../text/embedded.js';
import type { Token } from '../../text/scan/token.js';
import { spanning } from '../../text/span.js';
import type { MatchedClause } from '../../toolkit/match.js';
import type { ClauseBody, ClauseSyntax, Code, JoinType, SortKeySyntax } from './syntax.js';

/** Names the parts of a clause that the grammar matched. */
export function toSyntax(clause: MatchedClause): ClauseSyntax {
  const { start, end, words } = clause;
  const hasTwoWords = words[1]?.value === 'join' || words[1]?.value === 'while';
  const keyword = spanning(words[0], hasTwoWords ? words[1] : words[0]);
  return { ...bodyOf(clause), start, end, keyword };
}

function bodyOf(clause: MatchedClause): ClauseBody {
  const [first, second] = clause.captures;
  const into = clause.captures.find(({ after }) => after === 'into');
  const keyword = clause.words[0].value;
  switch (keyword) {
    case 'from':
      return { kind: keyword, pattern: first, source: second };
    case 'let':
      return { kind: keyword, pattern: first, value: second };
    case 'where':
      return { kind: keyword, condition: first };
    case 'orderby':
      return { kind: keyword, keys: sortKeys(clause) };
    case 'group':
      return { kind: keyword, element: first, key: second, into };
    case 'window':
      return { kind: keyword, value: first, key: second.after === 'by' ? second : undefined, into: into! };
    case 'select':
      return { kind: keyword, value: first, into };
    case 'distinct':
      return { kind: keyword, key: first };
    case 'skip':
    case 'take':
      return first.after === 'while' ? { kind: `${keyword}While`, condition: first } : { kind: keyword, count: first };
    default: {
      const type = keyword === 'join' ? 'inner' : (keyword as JoinType);
      return { kind: 'join', type, pattern: first, source: second, condition: joinCondition(clause), into };
    }
  }
}

function sortKeys({ words, captures }: MatchedClause): SortKeySyntax[] {
  const keys: SortKeySyntax[] = [];
  for (const part of [...words, ...captures].sort((a, b) => a.start - b.start)) {
    if ('value' in part) {
      if (part.value.startsWith('desc')) keys.at(-1)!.descending = true;
    } else if (part.after === 'using') keys.at(-1)!.using = part;
    else if (part.after === 'if') keys.at(-1)!.condition = part;
    else keys.push({ key: part, descending: false });
  }
  return keys;
}

/** The grammar cuts the condition at each `equals`. Put back as `===`, the word binds as the operator does. */
function joinCondition({ words, captures }: MatchedClause): Code {
  const operators = words.filter(({ value }) => value === 'equals');
  const parts = captures.slice(2, 3 + operators.length);
  const tokens = parts.flatMap(({ tokens }, index): Token[] => {
    tokens.forEach(respellInParentheses);
    if (index === 0) return tokens;
    const operator: Respelled = { ...operators[index - 1], kind: 'word', afterOperand: true, javascript: '===' };
    return [operator, ...tokens];
  });
  return { ...spanning(parts[0], parts.at(-1)!), tokens };
}

/** Parentheses around terms of a condition hide their `equals` from the grammar. */
function respellInParentheses({ value, afterOperand, children }: Token): void {
  if (value !== '(' || afterOperand) return;
  for (const token of children ?? []) {
    if (token.value === 'equals' && token.afterOperand) (token as Respelled).javascript = '===';
    else respellInParentheses(token);
  }
}
