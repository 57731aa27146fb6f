import type { Place } from '../../../ast/place.js';
import { checkOrder } from '../../../query/parse/order.js';
import type { ClauseSyntax, QueryText } from '../../../query/parse/syntax.js';
import { HELPERS, js, type Piece } from '../../virtual/pieces.js';
import type { Setting, SiteWriter } from '../site-writer.js';
import { writeClause } from './clauses/index.js';
import { QueryWriter } from './query-writer.js';

/** The statements that give the value of a query. */
export function writeQuery(site: SiteWriter, text: QueryText, isAsync: boolean): Piece {
  const fill: Setting['fill'] = (token, place) => {
    const clauses = text.subqueries.get(token.start);
    return clauses ? js`(() => { ${write(clauses, place, false)} })()` : `${HELPERS}.unchecked`;
  };

  function write(clauses: readonly ClauseSyntax[], place: Place, awaits: boolean): Piece {
    if (clauses.length === 0) site.isBroken = true;
    else site.attempt(() => checkOrder(clauses, site.text));
    const query = new QueryWriter(site, place, fill, awaits);
    let end = query.isSubquery ? clauses[0].start : 0;
    for (const clause of clauses) {
      query.beginClause({ start: end, end: clause.start }, clause === clauses[0]);
      writeClause(clause, query);
      end = clause.end;
    }
    return query.close(end);
  }

  return site.ownAwaits(() => write(text.clauses, site.call.place, isAsync))[0];
}
