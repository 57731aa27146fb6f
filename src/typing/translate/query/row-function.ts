import type { Holding } from '../../../query/model.js';
import { HELPERS, js, type Piece, type Twin } from '../../virtual/pieces.js';
import type { Pattern, SiteWriter } from '../site-writer.js';
import { RangeVariables } from './holdings.js';

const NAME = /(?<![^.]\.|[\p{ID_Continue}$])[\p{ID_Continue}$]+/gu;

/**
 * The body of a function that gives one row of a query. It stays flat, because TypeScript overflows its stack on
 * a thousand nested clauses: a block opens only where a name changes its meaning.
 */
export class RowFunction {
  readonly declared: RangeVariables;
  private readonly body: Piece[] = [];
  private openBlocks = 0;
  /** The words of the text that the innermost block has so far. */
  private readonly mentioned = new Set<string>();

  constructor(
    private readonly site: SiteWriter,
    inherited?: RangeVariables,
  ) {
    this.declared = new RangeVariables(inherited);
  }

  add(statement: Piece): void {
    this.body.push(statement);
  }

  /** Notes the source of code that is, or will be, added. */
  mention(source: string): void {
    for (const [word] of source.matchAll(NAME)) this.mentioned.add(word);
  }

  filter(condition: Piece): void {
    this.add(js`if (${condition}) {} else throw 0; `);
  }

  bind({ piece, names }: Pattern, value: Piece, holds?: Holding): void {
    if (names.some((name) => this.mentioned.has(name))) {
      const variable = this.site.freshName();
      this.add(js`const ${variable} = ${value}; `);
      this.openBlock();
      value = variable;
    }
    this.add(js`const ${piece} = ${value}; ${this.site.afterDeclaring(names)}`);
    for (const name of names) {
      this.declared.set(name, holds);
      this.mentioned.add(name);
    }
  }

  /** Declares range variables anew, as what they were or `undefined`. No narrowing can widen a type. */
  allowMissing(names: readonly string[]): void {
    const variables = names.map((name): [Twin, string] => [{ twin: name }, this.site.freshName()]);
    for (const [name, value] of variables) this.add(js`const ${value} = ${HELPERS}.orMissing(${name}); `);
    this.openBlock();
    for (const [name, value] of variables) {
      this.bind({ piece: name, names: [name.twin] }, value, this.declared.get(name.twin));
    }
  }

  close(): Piece {
    return js`() => { ${this.body}${'} '.repeat(this.openBlocks)}}`;
  }

  private openBlock(): void {
    this.add('{ ');
    this.openBlocks++;
    this.mentioned.clear();
  }
}
