import * as t from '@babel/types';
import type { Declared, Place } from '../../ast/place.js';
import { boundIdentifiers, detachedPlace } from '../../ast/scope.js';
import type { MacroCall } from '../../expansion/call-site.js';
import type { Holding } from '../../query/model.js';
import type { Code } from '../../query/parse/syntax.js';
import { EmbeddedParser, type HostParser, type Respelled } from '../../text/embedded.js';
import { isMacroError } from '../../text/errors/index.js';
import type { MacroText } from '../../text/macro-text.js';
import type { Token } from '../../text/scan/token.js';
import type { SourceFile } from '../../text/source-file.js';
import { spanOf, type Span } from '../../text/span.js';
import { HELPERS, js, type Piece } from '../virtual/pieces.js';
import type { Brackets } from './early-returns.js';
import type { Edit } from './edits.js';
import { Holes } from './holes.js';
import { isTypeScript } from './host-file.js';
import { looseNames } from './loose-names.js';
import { isOrdinaryMember } from './query/conveniences.js';
import { holdingOf } from './query/holdings.js';
import { withOperands } from './repair.js';
import type { Rewriter } from './rewriter.js';
import { spanInText } from './text-offsets.js';

export interface FileContext {
  file: SourceFile;
  parser: HostParser;
  rewriter: Rewriter;
}

/** Where a part of macro text stands. */
export interface Setting {
  /** The call site or subquery that holds it. */
  place: Place;
  /** The names that the macro declares around it. */
  declared?: Declared;
  /** Whether the clause tests the truth of it. */
  isCondition?: boolean;
  /** What to write for a topic or a subquery. */
  fill?(token: Token, place: Place): Piece;
}

/** A pattern as it is written in virtual code, and the names that it binds. */
export interface Pattern {
  piece: Piece;
  names: string[];
}

const LONGEST_CHAIN = 15;

/** `name` or `name.member`: most code between keywords is this, and needs no parser. */
const isPath = (tokens: readonly Token[]): boolean =>
  tokens.length % 2 === 1 &&
  t.isValidIdentifier(tokens[0].value) &&
  tokens.every(({ kind, value }, index) => (index % 2 === 0 ? kind === 'word' : value === '.'));

function isOrdinaryPath(tokens: readonly Token[], { place, declared }: Setting): boolean {
  if (!isPath(tokens)) return false;
  const within = detachedPlace(t.nullLiteral(), place, declared);
  return tokens.length === 1 || isOrdinaryMember(tokens[0].value, tokens[2].value, within);
}

/** What the translations of all macros share: the JavaScript between the keywords, and the holes. */
export class SiteWriter {
  /** Set when some of the text is not valid. */
  isBroken = false;
  readonly holes: Holes;
  private declarations = 0;
  private readonly parser: EmbeddedParser;

  constructor(
    private readonly context: FileContext,
    readonly call: MacroCall,
    /** The text that holds the call site: the file, or the text of another macro. */
    private readonly around: MacroText,
    readonly text: MacroText,
  ) {
    this.parser = new EmbeddedParser(text, context.file, context.parser);
    this.holes = new Holes(context.rewriter, call, around, text.holes.length);
  }

  freshName(): string {
    return this.context.rewriter.freshName();
  }

  /**
   * The statement after a declaration. It uses the names, because a range variable that no clause reads is no mistake.
   * TypeScript infers backwards from a `return`, and a long chain overflows its stack; early returns cut that short.
   */
  afterDeclaring(names: readonly string[]): string {
    const isCut = ++this.declarations % LONGEST_CHAIN === 0;
    return `${isCut ? `if (${HELPERS}.unchecked) return ${HELPERS}.nothing` : `${HELPERS}.use`}(${names.join(', ')}); `;
  }

  get span(): Span {
    return spanOf(this.call.place.node);
  }

  get isTypeScript(): boolean {
    return isTypeScript(this.context.file.name);
  }

  /** Awaits a value on behalf of the function around the call site. */
  awaited(value: Piece): Piece {
    this.context.rewriter.hasAwaited = true;
    return js`${HELPERS}.awaited(${value})`;
  }

  /** Writes text that is the body of a function of its own, and tells whether that awaits. */
  ownAwaits(write: () => Piece): [Piece, boolean] {
    return this.context.rewriter.ownAwaits(write);
  }

  /** Writes the statements of a `flow`, from which an early return leaves only that. */
  ownReturns(write: () => Piece): Piece {
    return this.context.rewriter.earlyReturns.inFlow(this.call.place.node, write);
  }

  /** What goes around the value that a stage passes to `callee`, which may be `orReturn` or `someOrReturn`. */
  aroundStageInput(callee: Code): Brackets {
    if (!isPath(callee.tokens)) return ['', ''];
    const { sites, earlyReturns } = this.context.rewriter;
    const names = callee.tokens
      .filter(({ kind }) => kind === 'word')
      .map(({ value }): t.Expression => t.identifier(value));
    const path = names.reduce((object, property) => t.memberExpression(object, property));
    const place = detachedPlace(t.callExpression(path, [t.nullLiteral()]), this.call.place);
    const macro = sites.earlyReturnAt(place);
    return macro ? earlyReturns.aroundArgument(macro, place, this.text.locate(callee)) : ['', ''];
  }

  /** Makes `content` stand for a span of the text. */
  standIn(span: Span, content: Piece, muted?: readonly number[] | 'all'): Piece {
    return { source: this.text.locate(span), content, muted };
  }

  /** The call site's `<Row>`, brackets included. */
  typeArguments(): Piece | undefined {
    const { typeParameters } = this.call.place.node;
    return typeParameters ? this.copyNode(typeParameters) : undefined;
  }

  /** Checks a value against the type argument, if there is one, and gives it that type. */
  asDeclared(value: Piece): Piece {
    const type = this.typeArguments();
    return type ? js`${HELPERS}.declared${type}()(${value})` : value;
  }

  callee(): Piece {
    const { node } = this.call.place;
    return this.copyNode(node.type === 'CallExpression' ? node.callee : node.tag);
  }

  /** The spaces from `start` on, where a cursor may stand. */
  spacesAt(start: number): Piece {
    const { text } = this;
    return { text, span: { start, end: text.value.length - text.value.slice(start).trimStart().length } };
  }

  /** The code in parentheses, with the spaces before it, where a cursor may stand. */
  expression(code: Code, setting: Setting): Piece {
    const start = this.text.value.slice(0, code.start).trimEnd().length;
    return this.standIn(code, js`(${this.bareExpression({ ...code, start }, setting)})`);
  }

  bareExpression(code: Code, setting: Setting, edits = this.respellings(code)): Piece {
    if (edits.length === 0 && isOrdinaryPath(code.tokens, setting)) return { text: this.text, span: code };
    const node =
      this.parse('expression', code.tokens, setting) ?? this.parse('expression', withOperands(code.tokens), setting);
    return node ? this.rewrite(code, node, setting, edits) : looseNames(this.text, code);
  }

  /** What an expression is known to give. Only a name that holds something, or a call on it, can give anything. */
  holdingOf({ tokens }: Code, setting: Setting): Holding | undefined {
    const of = (node: t.Node | undefined): Holding | undefined =>
      node && holdingOf(node, detachedPlace(node, setting.place, setting.declared));
    const [{ value }] = tokens;
    const isWorthParsing = value === '(' || (t.isValidIdentifier(value) && of(t.identifier(value)));
    return isWorthParsing ? of(this.parse('expression', withOperands(tokens), setting)) : undefined;
  }

  pattern(code: Code, setting: Setting): Pattern {
    if (code.tokens.length === 1 && isPath(code.tokens))
      return { piece: { text: this.text, span: code }, names: [code.tokens[0].value] };
    const node = this.parse('pattern', code.tokens, setting);
    if (!node) return { piece: js`{ [${looseNames(this.text, code)}]: ${this.freshName()} }`, names: [] };
    return { piece: this.rewrite(code, node, setting), names: boundIdentifiers(node).map(({ name }) => name) };
  }

  /** Runs a step of the compiler. Its error is reported elsewhere; here it only marks the text as broken. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!isMacroError(error)) throw error;
      this.isBroken = true;
      return undefined;
    }
  }

  private parse(goal: 'expression' | 'pattern', tokens: readonly Token[], setting: Setting): t.Node | undefined {
    const fill = (token: Token): t.Expression | undefined => {
      if (token.kind !== 'hole' && !setting.fill) return undefined;
      const node = t.nullLiteral();
      this.context.rewriter.slots.set(node, (place) =>
        token.kind === 'hole' ? this.useHole(token, place) : setting.fill!(token, place),
      );
      return node;
    };
    return this.attempt(() => this.parser[goal](tokens, fill));
  }

  private respellings({ tokens }: Code): Edit[] {
    return tokens.flatMap(({ start, end, javascript }: Token & Partial<Respelled>) =>
      javascript ? { start, end, piece: this.standIn({ start, end }, javascript) } : [],
    );
  }

  private rewrite(code: Code, node: t.Node, { place, declared, isCondition }: Setting, edits?: Edit[]): Piece {
    if (isCondition) this.context.rewriter.conditions.add(node);
    return this.context.rewriter.rewrite(this.text, code, detachedPlace(node, place, declared), edits);
  }

  private useHole(token: Token, at: Place): Piece {
    const index = this.text.holes.findIndex(({ start }) => start === token.start);
    return this.holes.use(index, at);
  }

  private copyNode(node: t.Node): Piece {
    return { text: this.around, span: spanInText(this.around, spanOf(node)) };
  }
}
