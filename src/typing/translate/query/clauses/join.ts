import type { ClauseSyntax } from '../../../../query/parse/syntax.js';
import { HELPERS, js, type Piece } from '../../../virtual/pieces.js';
import type { QueryWriter } from '../query-writer.js';
import type { Writing } from './writing.js';

type Join = Extract<ClauseSyntax, { kind: 'join' }>;

/** "This condition will always return 'false' since JavaScript compares objects by reference". Join keys do not. */
const COMPARES_BY_REFERENCE = 2839;

export const writeJoin: Writing<'join'> = (clause, query) => {
  const { type, pattern, source, into } = clause;
  const rows = query.source(source, true);
  if (type === 'left') {
    const name = nameOf(clause);
    query.bind(pattern, `${HELPERS}.itemOrMissing(${rows})`);
    query.row.add(js`if (${name ? `${name} !== void 0` : 'true'}) ${HELPERS}.use(${test(clause, query)}); `);
  } else if (type === 'right' || type === 'full') {
    const earlier = [...query.row.declared.keys()];
    query.bind(pattern, `${HELPERS}.item(${rows})`);
    query.row.add(js`${HELPERS}.use(${test(clause, query)}); `);
    query.row.allowMissing(type === 'full' ? [...query.row.declared.keys()] : earlier);
  } else if (into) query.bind(into, matches(clause, rows, query), 'matches');
  else if (type === 'inner') bindMatch(clause, rows, query);
  else query.row.add(js`${HELPERS}.use(${matches(clause, rows, query)}); `);
};

const nameOf = ({ pattern: { tokens } }: Join): string | undefined =>
  tokens[0].kind === 'word' ? tokens[0].value : undefined;

const test = ({ condition }: Join, query: QueryWriter): Piece =>
  query.site.standIn(condition, query.condition(condition), [COMPARES_BY_REFERENCE]);

function bindMatch(clause: Join, rows: string, query: QueryWriter): void {
  query.bind(clause.pattern, `${HELPERS}.item(${rows})`);
  query.row.filter(test(clause, query));
}

/** The joined names end with the clause. A plain name is the match itself, as the condition has narrowed it. */
function matches(clause: Join, rows: string, query: QueryWriter): Piece {
  const match = query.innerFunction(() => {
    bindMatch(clause, rows, query);
    query.row.add(`return ${nameOf(clause) ?? `${HELPERS}.item(${rows})`}; `);
  });
  for (const code of [clause.pattern, clause.condition]) query.row.mention(query.site.text.slice(code));
  return js`[(${match})()]`;
}
