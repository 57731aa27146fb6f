import { macroError } from '../../text/errors/index.js';
import type { MacroText } from '../../text/macro-text.js';
import type { Span } from '../../text/span.js';
import type { ClauseSyntax } from './syntax.js';

/** Whether this is the `select` or `group` whose values the query yields. */
function endsQuery(clause: ClauseSyntax): boolean {
  return (clause.kind === 'select' || clause.kind === 'group') && !clause.into;
}

/** query: `from` clause* (`select` | `group`) (`distinct` | `skip` | `take`)* */
export function checkOrder(clauses: readonly ClauseSyntax[], text: MacroText): void {
  const at = (clause: ClauseSyntax): Span => text.locate(clause.keyword);
  let ending: ClauseSyntax | undefined;
  for (const clause of clauses) {
    const isBareDistinct = clause.kind === 'distinct' && !clause.key;
    if (ending && !isBareDistinct && clause.kind !== 'skip' && clause.kind !== 'take') {
      const found = clause.kind === 'distinct' ? 'distinct by' : text.slice(clause.keyword).replace(/\s+/g, ' ');
      throw macroError('clause-after-end', at(clause), found, ending.kind);
    }
    if (!ending && isBareDistinct) throw macroError('distinct-without-key', at(clause));
    if (clause.kind === 'join' && clause.type !== 'inner' && clause.into) {
      throw macroError('into-on-special-join', text.locate(clause.into), clause.type);
    }
    if (endsQuery(clause)) ending = clause;
  }
  if (!ending) throw macroError('missing-select', at(clauses.at(-1)!));
}
