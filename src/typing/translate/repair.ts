import type { Respelled } from '../../text/embedded.js';
import { isMacroError, type MacroError } from '../../text/errors/index.js';
import { MacroText } from '../../text/macro-text.js';
import type { Token } from '../../text/scan/token.js';
import type { Span } from '../../text/span.js';
import { CAPTURE } from '../../toolkit/grammar.js';
import { MISSING } from '../virtual/pieces.js';
import { spanInText } from './text-offsets.js';

export interface Reading<Tree> {
  /** Missing if the text is beyond repair. */
  tree?: Tree;
  /** The text that `tree` was read from. */
  text: MacroText;
  /** The spans of the file that were left out. */
  dropped: Span[];
}

const MOST_REPAIRS = 24;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Runs a macro's own parser, and mends the text at each error until it parses. */
export function readTolerantly<Tree>(original: MacroText, parse: (text: MacroText) => Tree): Reading<Tree> {
  const dropped: Span[] = [];
  let text = original;
  for (let repairs = 0; repairs < MOST_REPAIRS; repairs++) {
    try {
      return { tree: parse(text), text, dropped };
    } catch (error) {
      if (!isMacroError(error)) throw error;
      const at = spanInText(text, error);
      const insertion = insertionFor(error, text, at);
      if (insertion) text = inserted(text, ...insertion);
      else if (at.start === at.end || text.holes.some(({ start }) => start >= at.start && start < at.end)) break;
      else {
        text = blanked(text, at);
        dropped.push(error);
      }
    }
  }
  return { text: original, dropped: [original.locate({ start: 0, end: original.value.length })] };
}

function insertionFor(error: MacroError, text: MacroText, at: Span): [number, string] | undefined {
  const { value } = text;
  const closer = CLOSERS[value[at.start]];
  if (error.code === 'unterminated' && closer) return [value.length, closer];
  if (error.code !== 'incomplete-clause') return undefined;
  const word = error.expected?.includes(CAPTURE) ? MISSING : error.expected?.[0];
  return [afterGap(text, at.end), ` ${word} `];
}

/** Skips spaces, so that a cursor in them stands where the missing part belongs, and what earlier repairs put in. */
function afterGap(text: MacroText, start: number): number {
  const isGap = (index: number): boolean =>
    /\s/.test(text.value[index]) || text.offsetAt(index + 1) === text.offsetAt(index);
  let end = start;
  while (end < text.value.length && isGap(end)) end++;
  return end;
}

const offsetsOf = (text: MacroText): number[] =>
  Array.from({ length: text.value.length + 1 }, (_, index) => text.offsetAt(index));

function inserted(text: MacroText, at: number, addition: string): MacroText {
  const { length } = addition;
  return new MacroText(
    text.value.slice(0, at) + addition + text.value.slice(at),
    text.holes.map((hole) => (hole.start < at ? hole : { start: hole.start + length, end: hole.end + length })),
    offsetsOf(text).toSpliced(at, 0, ...new Array<number>(length).fill(text.offsetAt(at))),
  );
}

function blanked(text: MacroText, { start, end }: Span): MacroText {
  const value = text.value.slice(0, start).padEnd(end) + text.value.slice(end);
  return new MacroText(value, text.holes, offsetsOf(text));
}

const AWAITS_OPERAND = /^(?![,;]$)/;
const NEEDS_LEFT_OPERAND = /^(?![!~.<]$|\.\.\.|[-+]+$)/;

/** Puts an operand after each operator that lacks one, as in `f(row.)`. TypeScript reads past such gaps by itself. */
export function withOperands(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, index): Token[] => {
    if (token.children) return [{ ...token, children: withOperands(token.children) }];
    const next = tokens.at(index + 1);
    const isPostfix = token.afterOperand && ['!', '++', '--'].includes(token.value);
    const isDue = token.kind === 'punctuation' && AWAITS_OPERAND.test(token.value) && !isPostfix;
    if (!isDue || (next && !(next.kind === 'punctuation' && NEEDS_LEFT_OPERAND.test(next.value)))) return [token];
    const { end } = token;
    const operand: Respelled = { kind: 'word', value: '', start: end, end, afterOperand: false, javascript: MISSING };
    return [token, operand];
  });
}
