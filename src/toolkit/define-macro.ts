import type * as Babel from '@babel/core';
import type * as t from '@babel/types';
import { childPlace, forEachChild, levelsOf, replace } from '../ast/place.js';
import { babelMacro } from '../expansion/babel-macro.js';
import { markWrappers } from '../expansion/context.js';
import { checkDepth } from '../expansion/finish.js';
import type { CallSite, Macro, SiteText } from '../expansion/macro.js';
import { bindHoles } from '../expansion/temporaries.js';
import { refuseDiscardedValue } from '../text/discarded.js';
import { isMacroError, macroError } from '../text/errors/index.js';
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

/** A macro as the files that import it see it. A call site may narrow `Value` with a type argument. */
export interface TextMacro<Value> {
  (text: TemplateStringsArray, ...holes: unknown[]): Value;
  (text: string): Value;
  // Overloads of their own, so that the argument is never inferred from where the value goes.
  <Narrowed extends Value>(text: TemplateStringsArray, ...holes: unknown[]): Narrowed;
  <Narrowed extends Value>(text: string): Narrowed;
}

/** Turns a keyword language into a macro. Export the result from a file named like `x.macro.ts` or `x.macro.js`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with `unknown`, no call site could use its value
export function defineMacro<Value = any>(definition: MacroDefinition): TextMacro<Value> {
  const grammar = grammars.get(definition?.parser);
  if (!grammar || typeof definition.expand !== 'function') {
    throw new TypeError('defineMacro takes { parser, expand }: a parser made by branchingParser, and a function.');
  }
  const macro: Macro = {
    expand: (site, text) => expandSite(definition, grammar, site, text),
    captures: (text, dialect) => matchText(grammar, text, dialect).flatMap(({ captures }) => captures),
  };
  // Babel calls it in one way, and the call sites that it replaces are written in another.
  return babelMacro({ macros: { default: macro } }) as unknown as TextMacro<Value>;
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
  const context: ExpandContext = {
    types,
    template,
    expression(capture) {
      const node = parser.expression(find(capture).tokens, fillHole);
      if (node.type === 'SequenceExpression') node.extra = { ...node.extra, isCapture: true };
      return node;
    },
    pattern: (capture) => parser.pattern(find(capture).tokens, fillHole),
    uid: (hint = 'value') => types.identifier(site.names.local(hint)),
    error: (at, message) =>
      macroError('macro-refused', text.locate(clauseSpans.get(at) ?? find(at as Capture)), message),
  };
  let result: t.Expression;
  try {
    result = definition.expand(clauses, context);
  } catch (error) {
    // A parser that `expand` runs itself places its errors in its own text, which is no part of the user's file.
    throw isMacroError(error) && error.loc !== undefined ? macroError('macro-refused', whole, error.reason) : error;
  }
  if (!types.isExpression(result)) {
    const found = (result as t.Node | undefined)?.type ?? String(result);
    throw macroError('invalid-expansion', whole, `it must return an expression node, not ${found}`);
  }
  checkDepth(result, whole);
  copyRepeatedNodes(result, types);
  // Only now, because a macro may take `a, b` apart as a list.
  for (const node of [...levelsOf([result])].flat()) if (node.extra?.isCapture) refuseDiscardedValue(node);
  markWrappers(result);
  // Nested macros are expanded last, when the scopes and functions that this macro puts around them are known.
  return bindHoles(holes, site.expand(result));
}

/** `expand` may use one node in several places, but the passes after it change each place on its own. */
function copyRepeatedNodes(root: t.Node, types: typeof Babel.types): void {
  const seen = new Set([root]);
  for (const node of seen) {
    forEachChild(node, (child, key, index) => {
      if (seen.has(child)) replace(childPlace({ node }, key, index), types.cloneNode(child));
      else seen.add(child);
    });
  }
}
