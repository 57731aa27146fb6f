import type * as Babel from '@babel/core';
import type * as t from '@babel/types';
import { babelMacro, type BabelMacro } from '../expansion/babel-macro.js';
import type { CallSite, SiteText } from '../expansion/macro.js';
import { bindHoles } from '../expansion/temporaries.js';
import { macroError } from '../text/errors/index.js';
import { spanOf, type Span } from '../text/span.js';
import { grammars, matchText, toClause, type BranchingParser, type Capture, type Clause } from './branching-parser.js';
import type { GrammarState } from './grammar.js';
import type { MatchedCapture } from './match.js';

export interface ExpandContext {
  /** The host Babel's `types`. */
  types: typeof Babel.types;
  /** The host Babel's `template`. */
  template: typeof Babel.template;
  /** Parses a capture as an expression, with its true position. Each call gives new nodes. */
  expression(capture: Capture): t.Expression;
  /** Parses a capture as a name or a destructuring pattern. */
  pattern(capture: Capture): t.Identifier | t.ObjectPattern | t.ArrayPattern;
  /** An identifier that no code of the user's can capture or shadow. */
  uid(hint?: string): t.Identifier;
  /** A located error, to throw. */
  error(at: Capture | Clause, message: string): Error;
}

export interface MacroDefinition {
  parser: BranchingParser;
  /** Gives the expression that replaces the call site. There is at least one clause. */
  expand(clauses: Clause[], context: ExpandContext): t.Expression;
}

/** Turns a keyword language into a macro. Export the result from a file named `*.macro.js`. */
export function defineMacro(definition: MacroDefinition): BabelMacro {
  const grammar = grammars.get(definition?.parser);
  if (!grammar || typeof definition.expand !== 'function') {
    throw new TypeError('defineMacro takes { parser, expand }: a parser made by branchingParser, and a function.');
  }
  return babelMacro({ macros: { default: { expand: (site, text) => expandSite(definition, grammar, site, text) } } });
}

function expandSite(
  definition: MacroDefinition,
  grammar: GrammarState,
  site: CallSite,
  siteText: SiteText,
): t.Expression {
  const { text, dialect, parser, holes, fillHole } = siteText;
  const whole = spanOf(site.place.node);
  const matched = matchText(grammar, text, dialect);
  if (matched.length === 0) throw macroError('empty-text', whole, grammar.words);

  const clauses = matched.map((clause) => toClause(clause, text));
  const clauseSpans = new Map<Capture | Clause, Span>(clauses.map((clause, index) => [clause, matched[index]]));
  const captures = new Map(matched.flatMap((clause) => clause.captures.map((capture) => [capture.start, capture])));
  const find = (capture: Capture): MatchedCapture => {
    const found = captures.get(capture?.start);
    if (!found) throw macroError('invalid-expansion', whole, 'it asked for a capture that this text does not have');
    return found;
  };

  const { types, template } = site.babel;
  const result = definition.expand(clauses, {
    types,
    template,
    expression: (capture) => parser.expression(find(capture).tokens, fillHole),
    pattern: (capture) => parser.pattern(find(capture).tokens, fillHole),
    uid: (hint = 'value') => types.identifier(site.names.local(hint)),
    error: (at, message) =>
      macroError('macro-refused', text.locate(clauseSpans.get(at) ?? find(at as Capture)), message),
  });
  if (!types.isExpression(result)) {
    const found = (result as t.Node | undefined)?.type ?? String(result);
    throw macroError('invalid-expansion', whole, `it must return an expression node, not ${found}`);
  }
  // Nested macros are expanded last, when the scopes and functions that this macro puts around them are known.
  return bindHoles(holes, site.expand(result));
}
