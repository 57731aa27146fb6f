import * as t from '@babel/types';
import { suspensionsIn } from '../../ast/references.js';
import type { CallSite, SiteText } from '../../expansion/macro.js';
import type { Fill } from '../../text/embedded.js';
import { isMacroError, macroError } from '../../text/errors/index.js';
import { allTokens, type Token } from '../../text/scan/token.js';
import { spanOf } from '../../text/span.js';
import type { Argument, Binding, RangeVariable } from '../model.js';
import { SUBQUERY_HINT } from '../parse/hints.js';
import type { ClauseSyntax, Code } from '../parse/syntax.js';
import { RangeScope, type Use } from './range-scope.js';

/** One query or subquery, and what reading it needs. */
export interface QuerySite {
  site: CallSite;
  siteText: SiteText;
  clauses: ClauseSyntax[];
  kind: 'plain' | 'async' | 'subquery';
  /** Gives the nodes for holes and subqueries. */
  fill: Fill;
}

/** Turns the code in clauses into nodes, with nested macros expanded, names resolved and misuse refused. */
export class ClauseReader {
  readonly scope: RangeScope;
  readonly arguments: Argument[] = [];
  /** The clause being read. */
  clause: ClauseSyntax;

  constructor(readonly query: QuerySite) {
    this.scope = new RangeScope(query.site);
    this.clause = query.clauses[0];
  }

  /** An expression that runs for each row. */
  row(code: Code): t.Expression {
    const node = this.unresolvedRow(code);
    this.scope.resolve(node, 'row');
    return node;
  }

  /** The same, for a caller that resolves the names part by part. */
  unresolvedRow(code: Code): t.Expression {
    return this.refuseSuspensions(this.expression(code));
  }

  /** Declares the names of a pattern. `uses` are the range variables in its defaults and computed keys. */
  bind(code: Code): Binding & { uses: Use[] } {
    const { site, siteText, fill } = this.query;
    const binding = this.scope.declare(siteText.parser.pattern(code.tokens, fill));
    this.refuseSuspensions(site.expand(binding.pattern as t.Expression, this.scope));
    return { ...binding, uses: this.scope.resolve(binding.pattern, 'pattern') };
  }

  /** `what` names the argument in an error. */
  argument(code: Code, role: Argument['role'], what: string): Argument {
    const value = this.expression(code);
    refuseUses(this.scope.resolve(value, 'argument'), what);
    const hint = role === 'count' ? this.clause.kind : (lastName(value) ?? (role === 'source' ? role : 'compare'));
    const argument = { name: this.query.site.names.local(hint), value, role };
    this.arguments.push(argument);
    return argument;
  }

  /** Ends the scope of `variables` at the clause being read, which an error will call `clause`. */
  endScope(variables: readonly RangeVariable[], clause: string, mend: string): void {
    this.scope.end(variables, { clause, line: this.location().start.line, mend });
  }

  /** Where the clause being read stands in the file. */
  location(): t.SourceLocation {
    const { site, siteText } = this.query;
    return site.file.locate(t.emptyStatement(), siteText.text.locate(this.clause)).loc!;
  }

  private expression({ tokens }: Code): t.Expression {
    const { site, siteText, kind } = this.query;
    const comma = tokens.find(({ value }) => value === ',');
    if (comma) throw macroError('unexpected-comma', siteText.text.locate(comma), this.clause.kind, kind === 'subquery');
    return site.expand(this.parse(tokens), this.scope);
  }

  private parse(tokens: Token[]): t.Expression {
    const { siteText, fill } = this.query;
    try {
      return siteText.parser.expression(tokens, fill);
    } catch (error) {
      // In `f(a, from x in xs select x)`, JavaScript stumbles on the name after `from`.
      if (!isMacroError(error) || error.code !== 'invalid-expression') throw error;
      const before = [...allTokens(tokens)].findLast(({ start }) => siteText.text.offsetAt(start) < error.start);
      throw before?.value === 'from' ? macroError('invalid-expression', error, SUBQUERY_HINT) : error;
    }
  }

  private refuseSuspensions(node: t.Expression): t.Expression {
    const { kind } = this.query;
    for (const suspension of suspensionsIn(node)) {
      if (suspension.type === 'YieldExpression') throw macroError('yield-in-query', spanOf(suspension));
      if (kind !== 'async') throw macroError('await-in-query', spanOf(suspension), kind === 'subquery');
    }
    return node;
  }
}

export function refuseUses([use]: readonly Use[], what: string): void {
  if (use) throw macroError('argument-uses-row', spanOf(use.reference.node), use.variable.name, what);
}

/** `orders` for `orders` and for `shop.orders`: a name that means something in "… is not iterable". */
function lastName(node: t.Node): string | undefined {
  if (t.isMemberExpression(node) && !node.computed) return lastName(node.property);
  return t.isIdentifier(node) && node.extra?.fromText ? node.name : undefined;
}
