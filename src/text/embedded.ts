import type { ParseError, ParserOptions } from '@babel/parser';
import * as t from '@babel/types';
import { forEachChild, replace, walk } from '../ast/place.js';
import { isAssigned, isVariable } from '../ast/references.js';
import { detachedPlace } from '../ast/scope.js';
import { TextComments } from './comments.js';
import { macroError, type MacroError } from './errors/index.js';
import { LIMITS } from './limits.js';
import type { MacroText, NestedSpelling } from './macro-text.js';
import { allTokens, type Dialect, type Token } from './scan/token.js';
import type { SourceFile } from './source-file.js';
import { spanning, spanOf, type Span } from './span.js';
import { syntaxReason } from './syntax-reason.js';

/** The parser of the host Babel, whose nodes fit the host's tree, with the options of the host file. */
export interface HostParser {
  parse(code: string, options: ParserOptions): t.File & { errors?: ParseError[] | null };
  options: ParserOptions;
  /** Is shown each expression and each declaration of a pattern, as the user wrote it. */
  onParsed?(node: t.Node): void;
}

export function dialectOf({ plugins = [] }: ParserOptions): Dialect {
  const names = plugins.map((plugin) => (Array.isArray(plugin) ? plugin[0] : plugin));
  // Flow's types take up the same places in an expression as TypeScript's.
  return { typescript: names.includes('typescript') || names.includes('flow'), jsx: names.includes('jsx') };
}

/** Gives the node for a hole, topic or subquery, or `undefined` where the language has no such thing. */
export type Fill = (token: Token) => t.Expression | undefined;

/** A token that the language spells differently from JavaScript, such as `equals`. */
export interface Respelled extends Token {
  javascript: string;
}

// In an async generator method, `await`, `yield`, `super.x` and `new.target` all parse. Whether the call site allows
// them is checked when the file is finished.
const WRAPPERS = {
  expression: ['({async*m(){(', '\n)}})'],
  pattern: ['({async*m(){let ', '\n=0}})'],
} as const;

/** The JavaScript for a run of tokens, with `_` for each value that the language fills in. */
class StandIn {
  code: string;
  /** The offset in the macro text of each character of `code`. */
  readonly origins: number[];
  /** The tokens to fill in, by the offset of their `_`. */
  readonly slots = new Map<number, Token>();

  constructor(text: MacroText, tokens: readonly Token[], [before, after]: readonly [string, string]) {
    const span = spanning(tokens[0], tokens.at(-1)!);
    this.code = before;
    this.origins = new Array<number>(before.length).fill(span.start);
    let copied = span.start;
    const copyTo = (end: number): void => {
      this.code += text.value.slice(copied, end);
      while (copied < end) this.origins.push(copied++);
    };
    for (const token of allTokens(tokens)) {
      const isSlot = token.kind === 'hole' || token.kind === 'topic' || token.kind === 'embedded';
      const spelling = isSlot ? '_' : (token as Partial<Respelled>).javascript;
      if (spelling === undefined) continue;
      copyTo(token.start);
      if (isSlot) this.slots.set(this.code.length + 1, token);
      this.add(` ${spelling}`, token.start);
      this.add(' ', (copied = token.end));
    }
    copyTo(span.end);
    this.add(after, span.end);
    this.origins.push(span.end);
  }

  private add(code: string, origin: number): void {
    this.code += code;
    for (let count = code.length; count > 0; count--) this.origins.push(origin);
  }
}

/** Parses the JavaScript between the keywords of one text into nodes with their true positions in the file. */
export class EmbeddedParser {
  private readonly comments: TextComments;

  constructor(
    private readonly text: MacroText,
    private readonly file: SourceFile,
    private readonly host: HostParser,
  ) {
    this.comments = new TextComments(text, file);
  }

  /** `tokens` is not empty. A token of no width, such as an implied topic, is allowed. */
  expression(tokens: readonly Token[], fill: Fill): t.Expression {
    const statement = this.parse(tokens, 'expression', fill) as t.ExpressionStatement;
    const { expression } = statement;
    if (expression.extra) expression.extra.parenthesized = tokens.length === 1 && tokens[0].value === '(';
    this.comments.surround(expression, spanning(tokens[0], tokens.at(-1)!));
    this.host.onParsed?.(expression);
    return expression;
  }

  pattern(tokens: readonly Token[], fill: Fill): t.Identifier | t.ObjectPattern | t.ArrayPattern {
    const [first, second] = tokens;
    if (first.kind === 'hole') throw macroError('hole-as-syntax', this.text.locate(first));
    if (second) {
      const reason = second.value === ':' ? 'give the value its type instead, with `as`.' : 'more follows it here.';
      throw macroError('invalid-pattern', this.text.locate(spanning(second, tokens.at(-1)!)), reason);
    }
    const [declarator] = (this.parse(tokens, 'pattern', fill) as t.VariableDeclaration).declarations;
    this.host.onParsed?.(declarator);
    return declarator.id as t.Identifier;
  }

  private parse(tokens: readonly Token[], goal: keyof typeof WRAPPERS, fill: Fill): t.Statement {
    const standIn = new StandIn(this.text, tokens, WRAPPERS[goal]);
    const whole = this.text.locate(spanning(tokens[0], tokens.at(-1)!));
    let parsed: ReturnType<HostParser['parse']>;
    try {
      parsed = this.host.parse(standIn.code, {
        sourceType: this.host.options.sourceType,
        plugins: this.host.options.plugins,
        allowSuperOutsideMethod: true,
        // The only way to parse `this.#name` apart from its class.
        errorRecovery: true,
      });
    } catch (error) {
      if (error instanceof RangeError) throw tooDeep(whole);
      throw this.syntaxError(error as ParseError, goal, standIn, tokens);
    }
    const fault = parsed.errors?.find(({ reasonCode }) => reasonCode !== 'InvalidPrivateFieldResolution');
    if (fault) throw this.syntaxError(fault, goal, standIn, tokens);

    const wrapper = (parsed.program.body[0] as t.ExpressionStatement).expression as t.ObjectExpression;
    const [statement] = (wrapper.properties[0] as t.ObjectMethod).body.body;
    for (const comment of parsed.comments ?? []) {
      const { start, end } = spanOf(comment);
      Object.assign(comment, this.comments.at({ start: standIn.origins[start], end: standIn.origins[end - 1] + 1 }));
    }
    const slots = new Map<t.Node, Token>();
    this.relocate(statement, standIn, slots, 0);
    this.fillSlots(statement, standIn, slots, fill);
    return statement;
  }

  private syntaxError(error: ParseError, goal: string, standIn: StandIn, tokens: readonly Token[]): MacroError {
    const last = tokens.at(-1)!;
    const origin = standIn.origins[(error as ParseError & { pos?: number }).pos ?? 0] ?? last.end;
    const found = [...allTokens(tokens)].find(({ start, end }) => start === origin && end > start);
    if (found?.kind === 'hole' && found.afterOperand) return macroError('hole-as-syntax', this.text.locate(found));
    const at = this.text.locate(origin >= last.end ? last : (found ?? { start: origin, end: origin + 1 }));
    const isCutShort = origin >= last.end && goal === 'expression' && last.kind !== 'group';
    const reason = isCutShort
      ? `it is not complete after \`${last.value}\`.`
      : syntaxReason(error, found, tokens, dialectOf(this.host.options));
    return macroError(goal === 'pattern' ? 'invalid-pattern' : 'invalid-expression', at, reason);
  }

  private relocate(node: t.Node, standIn: StandIn, slots: Map<t.Node, Token>, depth: number): void {
    const { start, end } = spanOf(node);
    const offsetAt = (index: number): number => this.text.offsetAt(standIn.origins[start + index]);
    const slot = node.type === 'Identifier' && standIn.slots.get(start);
    if (slot) slots.set(node, slot);
    // A shorthand property's key and value share their `loc` and `extra`, so neither is changed in place.
    this.file.locate(node, { start: offsetAt(0), end: offsetAt(end - start) });
    node.extra = { ...node.extra, fromText: true };
    if (node.type === 'TemplateLiteral' || node.type === 'TemplateElement' || node.type === 'StringLiteral') {
      const offsets = Array.from({ length: end - start + 1 }, (_, index) => offsetAt(index));
      node.extra.spelling = { source: standIn.code.slice(start, end), offsets } satisfies NestedSpelling;
    }
    if (depth > LIMITS.treeDepth) throw tooDeep(spanOf(node));
    forEachChild(node, (child) => this.relocate(child, standIn, slots, depth + 1));
  }

  private fillSlots(statement: t.Statement, standIn: StandIn, slots: Map<t.Node, Token>, fill: Fill): void {
    if (standIn.slots.size === 0) return;
    const misplaced = (token: Token): MacroError =>
      macroError(token.kind === 'topic' ? 'misplaced-topic' : 'hole-as-syntax', this.text.locate(token));
    const unfilled = new Set(standIn.slots.values());
    walk(detachedPlace(statement), (place) => {
      const token = slots.get(place.node);
      if (!token) return;
      const declares = ['id', 'params', 'param'].includes(place.key!);
      const value = isVariable(place) && !isAssigned(place) && !declares ? fill(token) : undefined;
      if (!value) throw misplaced(token);
      t.inheritsComments(value, place.node);
      replace(place, this.file.locate(value, spanOf(place.node)));
      unfilled.delete(token);
    });
    for (const token of unfilled) throw misplaced(token);
  }
}

export function tooDeep(at: Span): MacroError {
  return macroError('limit-exceeded', at, 'levels in one expression', LIMITS.treeDepth);
}
