import type { Place } from '../../ast/place.js';
import { checkOrder } from '../../query/parse/order.js';
import type { ClauseSyntax, Code, QueryText } from '../../query/parse/syntax.js';
import { HELPERS, js, type Piece } from '../virtual/pieces.js';
import type { Setting, SiteWriter } from './site-writer.js';

type Clause<Kind> = Extract<ClauseSyntax, { kind: Kind }>;

/** "This condition will always return 'false' since JavaScript compares objects by reference". Join keys do not. */
const COMPARES_BY_REFERENCE = 2839;

/** The statements that give the value of a query. */
export function writeQuery(site: SiteWriter, { clauses, subqueries }: QueryText, isAsync: boolean): Piece {
  const options = { place: site.call.place, isAsync, rowType: site.typeArguments() };
  return site.ownAwaits(() => new QueryWriter(site, subqueries, options).write(clauses))[0];
}

/**
 * Writes a query as the nested loops and conditions that give one row. Each range variable is declared once, so that
 * narrowing and renaming work. The loops stand in a callback, as they run later; the query's arguments stand before it.
 *
 *     const source = [...(orders)];
 *     return query(rows(() => { for (const o of source) { if (o.paid) { return o.id; } } throw 0; }));
 */
class QueryWriter {
  private readonly before: Piece[] = [];
  private body: Piece[] = [];
  private openBlocks = 0;
  private declared = new Set<string>();
  /** Whether the clause at hand follows a `@ts-…` comment, and so must stay in one place. */
  private hasDirective = false;

  constructor(
    private readonly site: SiteWriter,
    private readonly subqueries: QueryText['subqueries'],
    private readonly options: { place: Place; isAsync: boolean; rowType?: Piece },
  ) {}

  write(clauses: readonly ClauseSyntax[]): Piece {
    const { text } = this.site;
    if (clauses.length === 0) this.site.isBroken = true;
    else this.site.attempt(() => checkOrder(clauses, text));
    let end = this.options.place === this.site.call.place ? 0 : clauses[0].start;
    for (const clause of clauses) {
      const gap = { start: end, end: clause.start };
      this.hasDirective = text.slice(gap).includes('@ts-');
      this.body.push({ text, span: gap });
      this.clause(clause);
      end = clause.end;
    }
    const blank = { start: end, end: text.value.length - text.value.slice(end).trimStart().length };
    this.body.push({ text, span: blank });
    return js`${this.before}return ${HELPERS}.${this.options.isAsync ? 'asyncQuery' : 'query'}(${this.closeRows()});`;
  }

  private clause(clause: ClauseSyntax): void {
    switch (clause.kind) {
      case 'from':
        return this.loop(clause.pattern, this.source(clause.source, this.openBlocks === 0));
      case 'let':
        return this.bind(clause.pattern, this.expression(clause.value), clause.value);
      case 'where':
        return this.open(js`if (${this.expression(clause.condition)})`);
      case 'join':
        return this.join(clause);
      case 'orderby':
        for (const { key, using } of clause.keys) {
          const comparator = using ? js`.using(${this.expression(using)})` : '';
          this.body.push(js`${HELPERS}.sortKey(${this.expression(key)})${comparator}; `);
        }
        return;
      case 'distinct':
        if (clause.key) this.body.push(js`${HELPERS}.use(${this.expression(clause.key)}); `);
        return;
      case 'skip':
      case 'take':
        this.argumentList().push(js`${HELPERS}.count(${this.argument(clause.count)}); `);
        return;
      case 'group': {
        const group = js`${HELPERS}.group(${this.value(clause.element)}, ${this.value(clause.key)})`;
        return this.yield(this.site.standIn(clause, group), clause.into);
      }
      case 'select': {
        const value = this.value(clause.value);
        const awaited = this.site.standIn(clause.value, this.site.awaited(value));
        return this.yield(this.options.isAsync ? awaited : value, clause.into);
      }
    }
  }

  private join({ type, pattern, source, condition, into }: Clause<'join'>): void {
    const rows = this.source(source, true);
    const test = (): Piece => this.site.standIn(condition, this.expression(condition), [COMPARES_BY_REFERENCE]);
    if (type === 'left') {
      this.loop(pattern, js`${HELPERS}.orMissing(${rows})`);
      const isMatched = pattern.tokens[0].kind === 'word' ? `${pattern.tokens[0].value} !== void 0` : 'true';
      this.body.push(js`if (${isMatched}) ${HELPERS}.use(${test()}); `);
    } else if (type === 'inner' && !into) {
      this.loop(pattern, rows);
      this.open(js`if (${test()})`);
    } else {
      // The joined names end with the clause. A plain name is the match itself, as the condition has narrowed it.
      const earlier = new Set(this.declared);
      const item = this.site.freshName();
      const joined = this.declare(pattern);
      const match = pattern.tokens[0].kind === 'word' ? pattern.tokens[0].value : item;
      const loop = js`for (const ${item} of ${rows}) { const ${joined.piece} = ${item}; ${joined.use}`;
      const matches = js`[(() => { ${loop}if (${test()}) return ${match}; } throw 0; })()]`;
      this.declared = earlier;
      if (into) this.bind(into, matches, condition, pattern);
      else this.body.push(js`${HELPERS}.use(${matches}); `);
    }
  }

  /** Ends the loops with the value of a `select` or `group`. After `into`, new ones go over those values. */
  private yield(value: Piece, into: Code | undefined): void {
    const { rowType } = this.options;
    this.body.push(js`return ${rowType && !into ? js`${HELPERS}.declared${rowType}()(${value})` : value}; `);
    if (!into) return;
    const rows = this.site.freshName();
    this.before.push(js`const ${rows} = ${this.closeRows()}; `);
    this.loop(into, rows);
  }

  private closeRows(): Piece {
    const rows = js`${HELPERS}.rows(() => { ${this.body}${'} '.repeat(this.openBlocks)}throw 0; })`;
    [this.body, this.openBlocks, this.declared] = [[], 0, new Set()];
    return rows;
  }

  /** Gives the name of an array of the source's items. */
  private source(code: Code, isArgument: boolean): string {
    const [value, items] = [this.site.freshName(), this.site.freshName()];
    const source = isArgument ? this.argument(code) : this.expression(code);
    const loop = js`for await (const ${items} of ${this.site.standIn(code, `await ${value}`)}) return ${items};`;
    (isArgument ? this.argumentList() : this.body).push(
      this.options.isAsync
        ? js`const ${value} = ${source}, ${items} = ${HELPERS}.asyncRows(async () => { ${loop} throw 0; }); `
        : js`const ${items} = [...${source}]; `,
    );
    return items;
  }

  private loop(pattern: Code, rows: Piece): void {
    const { piece, use } = this.declare(pattern);
    this.open(js`for (const ${piece} of ${rows})`, use);
  }

  /** `value` is written from `sources`. It is evaluated first if it may mean an outer variable by a name being bound. */
  private bind(pattern: Code, value: Piece, ...sources: Code[]): void {
    const { piece, names, use } = this.declare(pattern);
    const words = sources.flatMap((code) => this.site.text.slice(code).match(/(?<![^.]\.)[\p{ID_Continue}$]+/gu) ?? []);
    if (names.some((name) => words.includes(name))) {
      const name = this.site.freshName();
      this.body.push(js`const ${name} = ${value}; `);
      value = this.site.standIn(sources[0], name);
    }
    this.open('', js`const ${piece} = ${value}; ${use}`);
  }

  /** A range variable that no clause reads, as in `from _ in rounds`, is no mistake: `use` mentions each. */
  private declare(pattern: Code): { piece: Piece; names: string[]; use: string } {
    const { piece, names } = this.site.pattern(pattern, this.setting());
    for (const name of names) this.declared.add(name);
    return { piece, names, use: `${HELPERS}.use(${names.join(', ')}); ` };
  }

  private open(head: Piece, first: Piece = ''): void {
    this.body.push(js`${head} { ${first}`);
    this.openBlocks++;
  }

  /** An array literal is a tuple, as `toMap()` and `into [a, b]` need. */
  private value(code: Code): Piece {
    const isArray = code.tokens.length === 1 && code.tokens[0].value === '[';
    return isArray ? this.site.standIn(code, js`${HELPERS}.tuple(${this.expression(code)})`) : this.expression(code);
  }

  private argumentList(): Piece[] {
    return this.hasDirective ? this.body : this.before;
  }

  private argument(code: Code): Piece {
    return this.site.expression(code, { ...this.setting(), declared: undefined });
  }

  private expression(code: Code): Piece {
    return this.site.expression(code, this.setting());
  }

  private setting(): Setting {
    return {
      place: this.options.place,
      declared: this.declared,
      fill: (token, place) => {
        const clauses = this.subqueries.get(token.start);
        if (!clauses) return `${HELPERS}.unchecked`;
        return js`(() => { ${new QueryWriter(this.site, this.subqueries, { place, isAsync: false }).write(clauses)} })()`;
      },
    };
  }
}
