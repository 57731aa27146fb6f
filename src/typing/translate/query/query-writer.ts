import type { Place } from '../../../ast/place.js';
import type { Holding } from '../../../query/model.js';
import type { Code } from '../../../query/parse/syntax.js';
import type { Span } from '../../../text/span.js';
import { HELPERS, js, type Piece } from '../../virtual/pieces.js';
import type { Setting, SiteWriter } from '../site-writer.js';
import { RowFunction } from './row-function.js';

/** "'await' has no effect on the type of this expression" */
const NEEDLESS_AWAIT = 80007;

/**
 * Writes a query as the code that gives one row. Each range variable is declared once, so that narrowing and renaming
 * work. Row clauses stand in a callback, because they run later; the query's arguments stand before it.
 *
 *     const source = [...(orders)];
 *     return query(rows(() => { const o = item(source); if (o.paid) {} else throw 0; return o.id; }));
 */
export class QueryWriter {
  readonly isSubquery: boolean;
  row: RowFunction;
  isFirstClause = true;
  private readonly before: Piece[] = [];
  /** Whether the clause at hand follows a `@ts-…` comment, and so must stay in one place. */
  private hasDirective = false;

  constructor(
    readonly site: SiteWriter,
    private readonly place: Place,
    private readonly fill: Setting['fill'],
    readonly isAsync: boolean,
  ) {
    this.row = new RowFunction(site);
    this.isSubquery = place !== site.call.place;
  }

  /** `gap` is the spaces and comments before the clause. */
  beginClause(gap: Span, isFirst: boolean): void {
    const { text } = this.site;
    this.isFirstClause = isFirst;
    this.hasDirective = text.slice(gap).includes('@ts-');
    this.row.add({ text, span: gap });
  }

  /** `end` is that of the last clause. */
  close(end: number): Piece {
    this.row.add(this.site.spacesAt(end));
    return js`${this.before}return ${HELPERS}.${this.isAsync ? 'asyncQuery' : 'query'}(${this.closeRows()});`;
  }

  expression(code: Code, isCondition = false): Piece {
    this.row.mention(this.site.text.slice(code));
    return this.site.expression(code, { ...this.setting(), isCondition });
  }

  /** An expression that may narrow the range variables. */
  condition(code: Code): Piece {
    return this.expression(code, true);
  }

  holdingOf(code: Code): Holding | undefined {
    return this.site.holdingOf(code, this.setting());
  }

  /** An array literal is a tuple, as `toMap()` and `into [a, b]` need. */
  value(code: Code): Piece {
    const isArray = code.tokens.length === 1 && code.tokens[0].value === '[';
    return isArray ? this.site.standIn(code, js`${HELPERS}.tuple(${this.expression(code)})`) : this.expression(code);
  }

  /** Gives the name of an array of the source's items. TypeScript's own syntax finds their type, and its errors. */
  source(code: Code, isArgument: boolean): string {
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

  /** Adds a statement that runs where the query stands, and not for each row. */
  addArgument(statement: Piece): void {
    if (this.hasDirective) this.row.add(statement);
    else this.before.push(statement);
  }

  /** `holds` describes the whole value, and so only a pattern that is a name. */
  bind(code: Code, value: Piece, holds?: Holding): void {
    this.row.bind(this.site.pattern(code, this.setting()), value, code.tokens[0].kind === 'word' ? holds : undefined);
    this.row.mention(this.site.text.slice(code));
  }

  /** Gives a function with the statements that `write` adds. It sees the range variables, and its own end with it. */
  innerFunction(write: () => void): Piece {
    const outer = this.row;
    this.row = new RowFunction(this.site, outer.declared);
    write();
    const inner = this.row.close();
    this.row = outer;
    return inner;
  }

  /** Ends a row with the value of a `select` or `group`. After `into`, a new row begins with one such value. */
  yield(value: Piece, into: Code | undefined, holds: Holding | undefined): void {
    this.row.add(js`return ${into || this.isSubquery ? value : this.site.asDeclared(value)}; `);
    if (!into) return;
    const rows = this.site.freshName();
    this.before.push(js`const ${rows} = ${this.closeRows()}; ${this.site.afterDeclaring([rows])}`);
    this.row = new RowFunction(this.site);
    this.bind(into, `${HELPERS}.item(${rows})`, holds);
  }

  private closeRows(): Piece {
    return js`${HELPERS}.rows(${this.row.close()})`;
  }

  private setting(): Setting {
    return { place: this.place, declared: this.row.declared, fill: this.fill };
  }
}
