import { CAPTURE, GrammarReader, type GrammarNode } from './grammar-reader.js';

export { CAPTURE };

/** A point in a grammar. Branches that begin alike pass through the same states. */
export class GrammarState {
  readonly mayEnd: boolean;
  private readonly options = new Map<string, Set<GrammarNode>>();
  private readonly states = new Map<string, GrammarState>();

  private constructor(nodes: readonly Pick<GrammarNode, 'next' | 'mayEnd'>[]) {
    this.mayEnd = nodes.some(({ mayEnd }) => mayEnd);
    for (const node of nodes.flatMap(({ next }) => [...next])) {
      this.options.set(node.symbol, (this.options.get(node.symbol) ?? new Set<GrammarNode>()).add(node));
    }
  }

  /** The state before a clause. Throws a located error for a bad grammar. */
  static start(grammar: string): GrammarState {
    return new GrammarState([{ next: new Set(new GrammarReader(grammar).read()), mayEnd: false }]);
  }

  /** The words and punctuation that may come next. */
  get words(): string[] {
    return [...this.options.keys()].filter((symbol) => symbol !== CAPTURE);
  }

  allows(symbol: string): boolean {
    return this.options.has(symbol);
  }

  after(symbol: string): GrammarState {
    if (!this.states.has(symbol)) this.states.set(symbol, new GrammarState([...this.options.get(symbol)!]));
    return this.states.get(symbol)!;
  }
}
