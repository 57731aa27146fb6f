import { HELPERS, js, type Piece } from '../virtual/pieces.js';

const NAME = /(?<![^.]\.|[\p{ID_Continue}$])[\p{ID_Continue}$]+/gu;

/** A pattern as it is written in virtual code, and the names that it binds. */
export interface Pattern {
  piece: Piece;
  names: string[];
}

/**
 * The body of a function that gives one row of a query. It stays flat, because TypeScript overflows its stack on
 * a thousand nested clauses: a block opens only where a name changes its meaning.
 */
export class RowFunction {
  /** The range variables in scope. */
  readonly declared = new Set<string>();
  private readonly body: Piece[] = [];
  private openBlocks = 0;
  /** The words of the text that the innermost block has so far. */
  private readonly mentioned = new Set<string>();

  constructor(private readonly freshName: () => string) {}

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

  bind({ piece, names }: Pattern, value: Piece): void {
    if (names.some((name) => this.mentioned.has(name))) {
      const variable = this.freshName();
      this.add(js`const ${variable} = ${value}; { `);
      this.openBlocks++;
      this.mentioned.clear();
      value = variable;
    }
    // A range variable that no clause reads is no mistake, so each is used here.
    this.add(js`const ${piece} = ${value}; ${HELPERS}.use(${names.join(', ')}); `);
    for (const name of names) {
      this.declared.add(name);
      this.mentioned.add(name);
    }
  }

  close(): Piece {
    return js`() => { ${this.body}${'} '.repeat(this.openBlocks)}}`;
  }
}
