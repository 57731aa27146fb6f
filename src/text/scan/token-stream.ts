import { macroError } from '../errors/index.js';
import type { Span } from '../span.js';
import { scanJsx } from './jsx.js';
import { NUMBER, PUNCTUATION, REGEXP, STRING, WORD } from './lexemes.js';
import type { ScanSource } from './source.js';
import { ScanState } from './state.js';
import type { Token, TokenKind } from './token.js';
import { scanTypeArguments } from './type-arguments.js';

export { INFIX_WORDS } from './state.js';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const GENERIC_ARROW = /<\s*(?:const\s+)?[\p{ID_Continue}$]+\s*(?:,|=|extends\s+[^\s=>/])/uy;
const TEMPLATE_CHARACTERS = /(?:[^`\\$]|\\[^]|\$(?!\{))*/y;

/** Reads tokens at one level of brackets. A real parser judges the expressions later. */
export class TokenStream {
  private state: ScanState;

  constructor(
    readonly source: ScanSource,
    public position = 0,
  ) {
    this.state = new ScanState(source);
  }

  get afterOperand(): boolean {
    return this.state.afterOperand;
  }

  /** The next word or punctuation, not consumed. Gives `undefined` at the end of the text or of the brackets. */
  glance(): (Span & { value: string }) | undefined {
    const start = (this.position = this.source.skipBlank(this.position));
    const end = this.source.holeEnd(start);
    if (end) return { start, end, value: this.source.text.slice({ start, end }) };
    const value = this.source.match(WORD, start) || this.source.match(PUNCTUATION, start);
    return ')]}'.includes(value) ? undefined : { start, end: start + value.length, value };
  }

  /** Moves past a keyword or separator, after which a new expression begins. */
  restartAt(position: number): void {
    this.position = position;
    this.state = new ScanState(this.source);
  }

  next(): Token | undefined {
    const glimpse = this.glance();
    if (!glimpse) return undefined;
    const token = this.read(glimpse.start, glimpse.value);
    this.position = token.end;
    this.state.follow(token);
    return token;
  }

  /** All tokens up to the end of the text or of the brackets. */
  rest(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  /** Once the stream has run out: refuses a closing bracket that stopped it short of the end of the text. */
  expectEnd(): void {
    const { code, text } = this.source;
    const start = this.position;
    if (start < code.length) throw macroError('unmatched-bracket', text.locate({ start, end: start + 1 }), code[start]);
  }

  private token(kind: TokenKind, start: number, end: number, children?: Token[]): Token {
    const value = children ? this.source.code[start] : this.source.text.slice({ start, end });
    return { kind, start, end, value, afterOperand: this.afterOperand, children };
  }

  private read(start: number, value: string): Token {
    const { source } = this;
    const holeEnd = source.holeEnd(start);
    if (holeEnd) return this.token('hole', start, holeEnd);
    if (source.match(WORD, start)) return this.token('word', start, start + value.length);
    if (value in CLOSERS) return { ...this.readBrackets(start), afterOperand: this.afterOperand };
    if (value === '`') return this.readTemplate(start);
    if (value === '"' || value === "'") return this.readLiteral(start, STRING, 'string', `\`${value}\``);
    const number = source.match(NUMBER, start);
    if (number) return this.token('literal', start, start + number.length);
    const angled = value === '<' && this.readAngled(start);
    if (angled) return angled;
    // Braces before `/` are a block or a declaration's body, since no object or function is divided.
    const followsBraces = this.state.previous?.value === '{' && source.match(REGEXP, start);
    if ((!this.afterOperand && value[0] === '/') || followsBraces)
      return this.readLiteral(start, REGEXP, 'regular expression', '`/`');
    if (!this.afterOperand && value[0] === '%') return this.token('topic', start, start + 1);
    return this.token('punctuation', start, start + value.length);
  }

  private readLiteral(start: number, pattern: RegExp, what: string, closer: string): Token {
    const end = start + this.source.match(pattern, start).length;
    if (end === start) throw this.source.unterminated(start, what, closer);
    this.source.refuseHoles({ start, end }, `a ${what}`);
    return this.token('literal', start, end);
  }

  private readBrackets(start: number): Token {
    const { source } = this;
    let group = source.groups.get(start);
    if (group) return group;
    group = source.nested(start, () => {
      const opener = source.code[start];
      const embeddedEnd = opener === '(' ? source.readEmbedded?.(start + 1) : undefined;
      const inside = new TokenStream(source, embeddedEnd ?? start + 1);
      const children = embeddedEnd
        ? [inside.token('embedded', source.skipBlank(start + 1), embeddedEnd)]
        : inside.rest();
      const end = source.skipBlank(inside.position) + 1;
      const closer = source.code.at(end - 1);
      if (closer === undefined) throw source.unterminated(start, `\`${opener}\``, `\`${CLOSERS[opener]}\``);
      if (closer !== CLOSERS[opener]) {
        throw macroError('unmatched-bracket', source.text.locate({ start: end - 1, end }), closer, CLOSERS[opener]);
      }
      return this.token('group', start, end, children);
    });
    source.groups.set(start, group);
    return group;
  }

  private readTemplate(start: number): Token {
    const children: Token[] = [];
    for (let index = start + 1; ;) {
      const end = index + this.source.match(TEMPLATE_CHARACTERS, index).length;
      this.source.refuseHoles({ start: index, end }, 'a template');
      if (this.source.code[end] === '`') return this.token('group', start, end + 1, children);
      if (this.source.code[end] !== '$') throw this.source.unterminated(start, 'template', 'backtick');
      children.push(this.readBrackets(end + 1));
      index = children.at(-1)!.end;
    }
  }

  /** Reads `<` as the start of JSX or of type arguments, unless it is a comparison. */
  private readAngled(start: number): Token | undefined {
    const { source } = this;
    const { jsx, typescript } = source.dialect;
    const { afterOperand, inType, previous } = this.state;
    const beginsOperand = !afterOperand && !inType && !['?.', 'function'].includes(previous?.value ?? '');
    if (beginsOperand && jsx && !(typescript && source.match(GENERIC_ARROW, start))) {
      const children: Token[] = [];
      const end = scanJsx(source, start, (brace) => children[children.push(this.readBrackets(brace)) - 1]);
      return this.token('group', start, end, children);
    }
    const end = typescript || inType ? scanTypeArguments(source, start) : undefined;
    if (!end) return undefined;
    // `a < b, c > d` is two comparisons, as TypeScript has it, unless a call follows.
    const isCalled = /[(`]/.test(source.code[source.skipBlank(end)] ?? '');
    const isAttached = previous?.end === start && !/[\w$'"[{%\uFFFC-]/.test(source.code[end] ?? '');
    if (afterOperand && !inType && !isCalled && !isAttached) return undefined;
    source.refuseHoles({ start, end }, 'a type');
    return this.token('literal', start, end);
  }
}
