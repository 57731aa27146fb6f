import type { ScanSource } from './source.js';
import type { Token } from './token.js';

const words = (list: string): Set<string> => new Set(list.split(' '));

/** The words of JavaScript and TypeScript that may follow a complete operand. */
export const INFIX_WORDS: ReadonlySet<string> = words('in instanceof as satisfies extends implements is');
const PREFIX_WORDS = words('typeof void delete new await yield function class extends return throw case else do');
const TYPE_PREFIX_WORDS = words('keyof typeof readonly unique infer new abstract asserts');
const TYPE_PUNCTUATION = words('. | & =>');
const CONTROL_WORDS = words('if while for with switch catch');
const BLOCK_STARTERS = words('else try finally do ;');
const FUNCTION_HEAD = /function(?![\p{ID_Continue}$])|[\p{ID_Continue}$]+\s*=>/uy;

/**
 * Follows whether an operand, an operator or a type is due: enough to tell keywords from names, `/` from a regular
 * expression and `<` from JSX.
 */
export class ScanState {
  afterOperand = false;
  previous?: Token;
  /** What began the type being read: `as` or `satisfies`, or the `:` after a function's parameters. */
  private type?: 'cast' | 'return';
  /** Whether the previous token ended the head of an `if`, `while` or the like. */
  private afterControl = false;
  /** How many `?` and `case` still wait for their `:`. */
  private colonsDue = 0;

  constructor(private readonly source: ScanSource) {}

  get inType(): boolean {
    return this.type !== undefined;
  }

  /** Works out what is due after `token`. */
  follow(token: Token): void {
    const { kind, value } = token;
    const before = this.previous?.kind === 'group' ? '' : (this.previous?.value ?? '');
    const followsControl = this.afterControl;
    this.afterControl = kind === 'group' && value === '(' && CONTROL_WORDS.has(before) && !this.afterOperand;
    if (kind === 'word') {
      if (before === '.' || before === '?.' || before === '::') this.afterOperand = true;
      else this.followWord(token);
    } else if (kind === 'punctuation') {
      this.followPunctuation(value);
    } else if (kind === 'group') {
      const isBlock = value === '{' && (followsControl || BLOCK_STARTERS.has(before));
      this.afterOperand = !this.afterControl && !isBlock;
    } else if (kind !== 'literal' || value[0] !== '<') {
      this.afterOperand = true;
    }
    this.previous = token;
  }

  private followWord({ value, end, afterOperand }: Token): void {
    // After a whole type, any other word is an operator or begins a statement.
    if (afterOperand && value !== 'extends' && value !== 'is') {
      this.type = value === 'as' || value === 'satisfies' ? 'cast' : undefined;
    }
    if (value === 'case') this.colonsDue++;
    const isInfix = afterOperand && (INFIX_WORDS.has(value) || value === 'of');
    const isPrefix =
      value === 'async'
        ? this.source.match(FUNCTION_HEAD, this.source.skipBlank(end)) !== ''
        : CONTROL_WORDS.has(value) || (this.inType ? TYPE_PREFIX_WORDS : PREFIX_WORDS).has(value);
    this.afterOperand = !isInfix && !isPrefix;
  }

  private followPunctuation(value: string): void {
    // `x++` and `x!` leave an operand complete; `++x` and `!x` leave one due.
    this.afterOperand &&= value === '++' || value === '--' || value === '!';
    if (!TYPE_PUNCTUATION.has(value) || (value === '=>' && this.type === 'return')) this.type = undefined;
    if (value === '?') this.colonsDue++;
    if (value !== ':') return;
    if (this.colonsDue > 0) this.colonsDue--;
    else if (this.source.dialect.typescript && this.previous?.value === '(') this.type = 'return';
  }
}
