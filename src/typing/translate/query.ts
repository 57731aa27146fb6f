import type { Place } from '../../ast/place.js';
import { checkOrder } from '../../query/parse/order.js';
import type { ClauseSyntax, Code, QueryText } from '../../query/parse/syntax.js';
import { HELPERS, js, type Piece } from '../virtual/pieces.js';
import { RowFunction } from './row-function.js';
import type { Setting, SiteWriter } from './site-writer.js';

/** "This condition will always return 'false' since JavaScript compares objects by reference". Join keys do not. */
const COMPARES_BY_REFERENCE = 2839;
/** "'await' has no effect on the type of this expression" */
const NEEDLESS_AWAIT = 80007;

/** The statements that give the value of a query. */
export function writeQuery(site: SiteWriter, { clauses, subqueries }: QueryText, isAsync: boolean): Piece {
  return site.ownAwaits(() => new QueryWriter(site, subqueries, site.call.place, isAsync).write(clauses))[0];
}

/**
 * Writes a query as the code that gives one row. Each range variable is declared once, so that narrowing and renaming
 * work. Row clauses stand in a callback, because they run later; the query's arguments stand before it.
 *
 *     const source = [...(orders)];
 *     return query(rows(() => { const o = item(source); if (o.paid) {} else throw 0; return o.id; }));
 */
class QueryWriter {
  private readonly isSubquery: boolean;
  private readonly before: Piece[] = [];
  private row: RowFunction;
  /** Whether the clause at hand follows a `@ts-…` comment, and so must stay in one place. */
  private hasDirective = false;

  constructor(
    private readonly site: SiteWriter,
    private readonly subqueries: QueryText['subqueries'],
    private readonly place: Place,
    private readonly isAsync = false,
  ) {
    this.row = new RowFunction(site);
    this.isSubquery = place !== site.call.place;
  }

  write(clauses: readonly ClauseSyntax[]): Piece {
    const { text } = this.site;
    if (clauses.length === 0) this.site.isBroken = true;
    else this.site.attempt(() => checkOrder(clauses, text));
    let end = this.isSubquery ? clauses[0].start : 0;
    for (const clause of clauses) {
      const gap = { start: end, end: clause.start };
      this.hasDirective = text.slice(gap).includes('@ts-');
      this.row.add({ text, span: gap });
      this.clause(clause, clause === clauses[0]);
      end = clause.end;
    }
    this.row.add(this.site.spacesAt(end));
    return js`${this.before}return ${HELPERS}.${this.isAsync ? 'asyncQuery' : 'query'}(${this.closeRows()});`;
  }

  private clause(clause: ClauseSyntax, isFirst: boolean): void {
    const { row, site } = this;
    switch (clause.kind) {
      case 'from':
        return this.bind(clause.pattern, `${HELPERS}.item(${this.source(clause.source, isFirst)})`);
      case 'let':
        return this.bind(clause.pattern, this.expression(clause.value));
      case 'where':
        return row.filter(this.expression(clause.condition));
      case 'join':
        return this.join(clause);
      case 'orderby':
        for (const { key, using } of clause.keys) {
          const sortKey = js`${HELPERS}.sortKey(${this.expression(key)})`;
          row.add(using ? js`${sortKey}.using(${this.expression(using)}); ` : js`${sortKey}; `);
        }
        return;
      case 'distinct':
        return row.add(clause.key ? js`${HELPERS}.use(${this.expression(clause.key)}); ` : '');
      case 'skip':
      case 'take':
        return this.addArgument(js`${HELPERS}.count(${this.expression(clause.count)}); `);
      case 'group': {
        const group = js`${HELPERS}.group(${this.value(clause.element)}, ${this.value(clause.key)})`;
        return this.yield(site.standIn(clause, group), clause.into);
      }
      case 'select': {
        const value = this.value(clause.value);
        return this.yield(this.isAsync ? site.standIn(clause.value, site.awaited(value)) : value, clause.into);
      }
    }
  }

  private join({ type, pattern, source, condition, into }: Extract<ClauseSyntax, { kind: 'join' }>): void {
    const rows = this.source(source, true);
    const test = (): Piece => this.site.standIn(condition, this.expression(condition), [COMPARES_BY_REFERENCE]);
    const name = pattern.tokens[0].kind === 'word' ? pattern.tokens[0].value : undefined;
    if (type === 'left') {
      this.bind(pattern, `${HELPERS}.itemOrMissing(${rows})`);
      return this.row.add(js`if (${name ? `${name} !== void 0` : 'true'}) ${HELPERS}.use(${test()}); `);
    }
    if (type === 'inner' && !into) {
      this.bind(pattern, `${HELPERS}.item(${rows})`);
      return this.row.filter(test());
    }

    // The joined names end with the clause. A plain name is the match itself, as the condition has narrowed it.
    const outer = this.row;
    this.row = new RowFunction(this.site);
    for (const declared of outer.declared) this.row.declared.add(declared);
    this.bind(pattern, `${HELPERS}.item(${rows})`);
    this.row.filter(test());
    this.row.add(`return ${name ?? `${HELPERS}.item(${rows})`}; `);
    const matches = js`[(${this.row.close()})()]`;
    this.row = outer;
    for (const code of [pattern, condition]) outer.mention(this.site.text.slice(code));
    if (into) this.bind(into, matches);
    else outer.add(js`${HELPERS}.use(${matches}); `);
  }

  /** Ends a row with the value of a `select` or `group`. After `into`, a new row begins with one such value. */
  private yield(value: Piece, into: Code | undefined): void {
    this.row.add(js`return ${into || this.isSubquery ? value : this.site.asDeclared(value)}; `);
    if (!into) return;
    const rows = this.site.freshName();
    this.before.push(js`const ${rows} = ${this.closeRows()}; ${this.site.afterDeclaring([rows])}`);
    this.row = new RowFunction(this.site);
    this.bind(into, `${HELPERS}.item(${rows})`);
  }

  /** Gives the name of an array of the source's items. TypeScript's own syntax finds their type, and its errors. */
  private source(code: Code, isArgument: boolean): string {
    const [value, items] = [this.site.freshName(), this.site.freshName()];
    const source = this.expression(code);
    const awaited = this.site.standIn(code, `await ${value}`, [NEEDLESS_AWAIT]);
    const loop = js`for await (const ${items} of ${awaited}) return ${items};`;
    const statement = this.isAsync
      ? js`const ${value} = ${source}, ${items} = ${HELPERS}.asyncRows(async () => { ${loop} throw 0; }); `
      : js`const ${items} = [...${source}]; `;
    if (isArgument) this.addArgument(statement);
    else this.row.add(statement);
    return items;
  }

  private addArgument(statement: Piece): void {
    if (this.hasDirective) this.row.add(statement);
    else this.before.push(statement);
  }

  private bind(code: Code, value: Piece): void {
    this.row.bind(this.site.pattern(code, this.setting()), value);
    this.row.mention(this.site.text.slice(code));
  }

  private closeRows(): Piece {
    return js`${HELPERS}.rows(${this.row.close()})`;
  }

  /** An array literal is a tuple, as `toMap()` and `into [a, b]` need. */
  private value(code: Code): Piece {
    const isArray = code.tokens.length === 1 && code.tokens[0].value === '[';
    return isArray ? this.site.standIn(code, js`${HELPERS}.tuple(${this.expression(code)})`) : this.expression(code);
  }

  private expression(code: Code): Piece {
    this.row.mention(this.site.text.slice(code));
    return this.site.expression(code, this.setting());
  }

  private setting(): Setting {
    return {
      place: this.place,
      declared: this.row.declared,
      fill: (token, place) => {
        const clauses = this.subqueries.get(token.start);
        if (!clauses) return `${HELPERS}.unchecked`;
        return js`(() => { ${new QueryWriter(this.site, this.subqueries, place).write(clauses)} })()`;
      },
    };
  }
}
