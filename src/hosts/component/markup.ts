import { macroError } from '../../text/errors/index.js';
import type { Span } from '../../text/span.js';
import type { Framework } from './blocks.js';

interface Call extends Span {
  name: string;
  /** What follows the name, up to its backtick or parenthesis. */
  opening: string;
}

// Astro's expressions hold prose, so an apostrophe in a word begins no string, and a web address no comment.
const STRING = /(?<!\w)'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/.source;
const COMMENT = /\/\*[^]*?\*\/|(?<![:\\])\/\/.*/.source;
/** `name`, `name.member` or `name<Type>`, before a template or arguments. */
const CALL = /(?<![\w$]|[^.]\.)([\w$]+)(?=(?:\.\w+)?(?:<[^`(\n]*>)?(\s*[`(]))/.source;
const TEMPLATE_TEXT = /(?:\\[^]|[^\\])*?(`|\$\{|$)/y;

/** An interpolation, or a directive's value. The content of an element with `v-pre` is text. */
const VUE_EXPRESSION =
  /<([\w-]+)\s[^<>]*?\bv-pre\b[^]*?<\/\1>|\{\{([^]*?)\}\}|[\s(](?:v-|[:@#.])[^\s=<>]*\s*=\s*(?:"([^"]*)"|'([^']*)')/dg;

/** Gives the calls of the expression at `start`, and returns where it ends: after a brace that it did not open. */
function* callsInExpression(text: string, start: number): Generator<Call, number> {
  const tokens = Object.assign(new RegExp(`${STRING}|${COMMENT}|${CALL}|[{}\`]`, 'g'), { lastIndex: start });
  const open: ('brace' | 'hole')[] = [];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token, name, opening] = match;
    if (name) yield { name, opening, start: match.index, end: tokens.lastIndex };
    if (token === '{') open.push('brace');
    if (token === '}' && open.length === 0) return tokens.lastIndex;
    const closed = token === '}' ? open.pop() : undefined;
    if (token !== '`' && closed !== 'hole') continue;
    TEMPLATE_TEXT.lastIndex = tokens.lastIndex;
    const [skipped = '', ending] = TEMPLATE_TEXT.exec(text) ?? [];
    if (ending === '${') open.push('hole');
    tokens.lastIndex += skipped.length;
  }
  return text.length;
}

function* callsInDirectives(markup: string): Generator<Call> {
  for (const { indices } of markup.matchAll(VUE_EXPRESSION)) {
    const [start, end] = indices!.slice(2).find(Boolean) ?? [0, 0];
    yield* callsInExpression(markup.slice(0, end), start);
  }
}

function* callsInBraces(markup: string): Generator<Call> {
  for (let start = markup.indexOf('{'); start >= 0;) {
    start = markup.indexOf('{', yield* callsInExpression(markup, start + 1));
  }
}

/** Throws at the first call of one of the macros `names` in an expression of the markup. Prose may name them. */
export function refuseMacrosIn(code: string, markup: readonly Span[], names: string[], framework: Framework): void {
  const callsIn = framework === 'vue' ? callsInDirectives : callsInBraces;
  // Without `setup`, a Vue template sees no import: `pipe(…)` there calls a method.
  const seesImports = framework !== 'vue' || /<script\s[^>]*\bsetup\b|\ssetup\s*>/.test(code);
  for (const part of markup) {
    for (const { name, opening, start, end } of callsIn(code.slice(part.start, part.end))) {
      const isProse = framework === 'astro' && /\s\($/.test(opening);
      if (!names.includes(name) || isProse || (opening.endsWith('(') && !seesImports)) continue;
      throw macroError('macro-in-markup', { start: part.start + start, end: part.start + end }, name, framework);
    }
  }
}
