import * as t from '@babel/types';
import type { Place } from '../../ast/place.js';
import { suspensionsIn } from '../../ast/references.js';
import { detachedPlace } from '../../ast/scope.js';
import { refuseEarlyReturns } from '../../expansion/early-return/marker.js';
import type { CallSite, SiteText } from '../../expansion/macro.js';
import type { Fill } from '../../text/embedded.js';
import { macroError } from '../../text/errors/index.js';
import type { Token } from '../../text/scan/token.js';
import { spanOf } from '../../text/span.js';
import type { Argument, Binding, Holding, RangeVariable } from '../model.js';
import type { ClauseSyntax, Code } from '../parse/syntax.js';
import { textAt } from '../user-text.js';
import { addConveniences, readLengthOfGroup } from './conveniences.js';
import { RangeScope, type Use } from './range-scope.js';
import { checkCondition, checkKey } from './slips/conditions.js';
import { checkHoles } from './slips/holes.js';
import { checkMembers } from './slips/members.js';
import { checkOperators } from './slips/operators.js';
import { explainExpression, refuseParameterList } from './slips/syntax.js';

/** One query or subquery, and what reading it needs. */
export interface QuerySite {
  site: CallSite;
  siteText: SiteText;
  /** Where the whole text stands, which for a subquery is further out than `site`. */
  textPlace: Place;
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
  /** The variable for the value of the clause that ends the query. */
  result: { name: string; holds?: Holding } = { name: '' };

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
    return this.refuseLeaving(this.expression(code));
  }

  condition(code: Code): t.Expression {
    const node = this.row(code);
    checkCondition(node, this.placeOf(node));
    return node;
  }

  key(code: Code): t.Expression {
    const node = this.row(code);
    checkKey(node, this.placeOf(node));
    return node;
  }

  /** Declares the names of a pattern. `uses` are the range variables in its defaults and computed keys. */
  bind(code: Code, holds?: Holding): Binding & { uses: Use[] } {
    const { site, siteText, fill } = this.query;
    refuseParameterList(code.tokens, siteText.text);
    const binding = this.scope.declare(siteText.parser.pattern(code.tokens, fill), holds);
    this.refuseLeaving(site.expand(binding.pattern as t.Expression, this.scope));
    addConveniences(this.placeOf(binding.pattern), site);
    if (holds === 'group' || holds === 'window') readLengthOfGroup(binding.pattern);
    return { ...binding, uses: this.scope.resolve(binding.pattern, 'pattern') };
  }

  /** Binds the value of a `select` or `group`, after which nothing else is in scope. */
  bindInto(into: Code | undefined, holds: Holding | undefined, mend: string): Binding {
    this.endScope(this.scope.variables(), `${this.clause.kind} … into`, mend);
    if (into) return this.bind(into, holds);
    this.result = { name: this.query.site.names.local(this.clause.kind === 'group' ? 'group' : 'row'), holds };
    return { pattern: t.identifier(this.result.name), variables: [] };
  }

  /** `what` names the argument in an error, and `hint` in generated code, unless it has a name of its own. */
  argument(code: Code, role: Argument['role'], what: string, hint: string): Argument {
    const { site } = this.query;
    const value = this.expression(code);
    refuseUses(this.scope.resolve(value, 'argument'), what);
    const isCount = role === 'count' || role === 'limit';
    const name = site.names.local((isCount ? undefined : lastName(value)) ?? hint);
    this.arguments.push({ name, value, role, text: this.quote(isCount ? this.clause : code) });
    return this.arguments.at(-1)!;
  }

  /** A part of the text, for an error at run time. */
  quote(part: Code | ClauseSyntax): string {
    const { site, siteText } = this.query;
    return textAt(siteText.text.locate(part), site.file);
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

  /** A place for code of the clause being read, from which its names can be looked up. */
  placeOf(node: t.Node): Place {
    return detachedPlace(node, this.query.site.place, this.scope);
  }

  private expression({ tokens }: Code): t.Expression {
    const { site, siteText, textPlace, kind } = this.query;
    const comma = tokens.find(({ value }) => value === ',');
    if (comma) throw macroError('unexpected-comma', siteText.text.locate(comma), this.clause.kind, kind === 'subquery');
    const parsed = this.parse(tokens);
    checkOperators(this.placeOf(parsed));
    checkHoles(this.placeOf(parsed), siteText.holes, textPlace);
    const node = site.expand(parsed, this.scope);
    checkMembers(this.placeOf(node));
    addConveniences(this.placeOf(node), site);
    return node;
  }

  private parse(tokens: Token[]): t.Expression {
    const { siteText, fill } = this.query;
    try {
      return siteText.parser.expression(tokens, fill);
    } catch (error) {
      throw explainExpression(error, tokens, siteText.text);
    }
  }

  /** A row clause runs inside the query's own function, which the user's code must not leave. */
  private refuseLeaving(node: t.Expression): t.Expression {
    const { kind } = this.query;
    for (const suspension of suspensionsIn(node)) {
      if (suspension.type === 'YieldExpression') throw macroError('yield-in-query', spanOf(suspension));
      if (kind !== 'async') throw macroError('await-in-query', spanOf(suspension), kind === 'subquery');
    }
    refuseEarlyReturns(node, 'row clause');
    return node;
  }
}

export function refuseUses([use]: readonly Use[], what: string): void {
  if (use) throw macroError('argument-uses-row', spanOf(use.reference.node), use.variable.name, what);
}

/** `orders` for `orders` and for `shop.orders`. */
function lastName(node: t.Node): string | undefined {
  if (t.isMemberExpression(node) && !node.computed) return lastName(node.property);
  return t.isIdentifier(node) && node.extra?.fromText ? node.name : undefined;
}
