import type * as Babel from '@babel/core';
import type * as t from '@babel/types';
import type { Declared, Place } from '../ast/place.js';
import type { EmbeddedParser } from '../text/embedded.js';
import type { MacroText } from '../text/macro-text.js';
import type { Dialect, Token } from '../text/scan/token.js';
import type { SourceFile } from '../text/source-file.js';
import type { Coverage } from './coverage/index.js';
import type { Names } from './names.js';

/** What one import source offers. */
export interface MacroPackage {
  /** By exported name, `default` among them. */
  macros: Readonly<Record<string, Macro>>;
  /** Names that may be imported without the `type` keyword, because they are only types. */
  typeNames?: readonly string[];
  /** The package whose `/runtime` holds the helpers. */
  runtimePackage?: string;
}

export interface Macro {
  /** Gives the code that stands for the call site. */
  expand(site: CallSite, text: SiteText): Expansion;
  /** The call form, `pipe(x, f)`. The macros among the arguments are already expanded. */
  expandCall?(site: CallSite, args: t.CallExpression['arguments']): Expansion;
  /** The code between the keywords, for the type tooling, which has no other knowledge of a toolkit macro. */
  captures?(text: MacroText, dialect: Dialect): { start: number; end: number; tokens: Token[] }[];
  /** Set on a macro that makes the function around it return. */
  returnsEarly?: boolean;
  /** Variants such as `oql.async`. */
  members?: Readonly<Record<string, Macro>>;
}

/** An expression for the call site, or a node for a place around it when the macro absorbs its consumer. */
export type Expansion = t.Expression | { place: Place; node: t.Node };

export interface Hole {
  /** A name that is fresh in the whole file. */
  name: string;
  value: t.Expression;
}

export interface SiteText {
  text: MacroText;
  dialect: Dialect;
  parser: EmbeddedParser;
  /** The macro must evaluate these first, under their names; `bindHoles` does. */
  holes: readonly Hole[];
  /** The variable for a hole token: a `Fill` for `parser`. */
  fillHole(token: Token): t.Identifier | undefined;
}

/** What a macro may ask of the place where it is called. */
export interface CallSite {
  place: Place;
  file: SourceFile;
  names: Names;
  babel: typeof Babel;
  /** Set by the type tooling, which throws the code away: a macro may stop once it has checked its text. */
  wantsOnlyErrors?: boolean;
  /** Set if a coverage tool measures the file. */
  coverage?: Pick<Coverage, 'onClause'>;
  /** A helper of the runtime, imported on first use. */
  helper(name: `$${string}`): t.Identifier;
  /** Expands the macros in an expression that will stand at the call site, inside a scope that declares `declared`. */
  expand(node: t.Expression, declared?: Declared): t.Expression;
  /** Expands the macros at a place of the file that this macro is about to absorb. */
  expandAt(place: Place): void;
  /** A placeholder that `expand` will treat as a call site of its own: a subquery. */
  defer(expand: (site: CallSite) => Expansion): t.Expression;
}

const PACKAGE = Symbol.for('oql.macro/package');

/** Marks what a macro module exports, so that any of these macros can expand the others nested in it. */
export function markAsPackage<T extends object>(exported: T, macroPackage: MacroPackage): T {
  return Object.defineProperty(exported, PACKAGE, { value: macroPackage });
}

export function packageOf(exported: unknown): MacroPackage | undefined {
  return (exported as Record<symbol, MacroPackage | undefined> | undefined)?.[PACKAGE];
}
