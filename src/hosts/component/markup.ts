import { macroError } from '../../text/errors/index.js';
import type { Span } from '../../text/span.js';
import type { Framework } from './blocks.js';

const STRING = String.raw`(?<!\w)'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"`;
/** `name`, `name.member` or `name<Type>`, and then a template or arguments. */
const CALL = /(?<![\w$]|[^.]\.)([\w$]+)(?:\.\w+)?(?:<[^`(\n]*>)?(\s*`|\()/.source;

/** An interpolation, or a directive's value. The content of an element with `v-pre` is text. */
const VUE_EXPRESSION =
  /<([\w-]+)\s[^<>]*?\bv-pre\b[^]*?<\/\1>|\{\{([^]*?)\}\}|\s(?:v-|[:@#.])[^\s=<>]*\s*=\s*(?:"([^"]*)"|'([^']*)')/dg;

function* vueExpressions(markup: string): Generator<Span> {
  for (const { indices } of markup.matchAll(VUE_EXPRESSION)) {
    const [start, end] = indices!.slice(2).find(Boolean) ?? [0, 0];
    yield { start, end };
  }
}

function* bracedExpressions(markup: string): Generator<Span> {
  const inside = new RegExp(`${STRING}|[{}]`, 'g');
  for (let start = markup.indexOf('{'); start >= 0; start = markup.indexOf('{', inside.lastIndex)) {
    inside.lastIndex = start + 1;
    for (let depth = 1; depth > 0;) {
      const [token] = inside.exec(markup) ?? [];
      // The framework reports a brace that is never closed.
      if (!token) return;
      depth += token === '{' ? 1 : token === '}' ? -1 : 0;
    }
    yield { start, end: inside.lastIndex };
  }
}

/** Throws at the first call of one of the macros `names` in an expression of the markup. Prose may name them. */
export function refuseMacrosIn(code: string, markup: readonly Span[], names: string[], framework: Framework): void {
  const expressionsIn = framework === 'vue' ? vueExpressions : bracedExpressions;
  // Without `setup`, a Vue template sees no import: `pipe(…)` there calls a method.
  const seesImports = framework !== 'vue' || /<script\s[^>]*\bsetup\b|\ssetup\s*>/.test(code);
  for (const part of markup) {
    const text = code.slice(part.start, part.end);
    for (const expression of expressionsIn(text)) {
      for (const call of text.slice(expression.start, expression.end).matchAll(new RegExp(`${STRING}|${CALL}`, 'g'))) {
        const [, name, opening] = call;
        if (!names.includes(name) || (opening === '(' && !seesImports)) continue;
        const start = part.start + expression.start + call.index;
        throw macroError('macro-in-markup', { start, end: start + name.length }, name, framework);
      }
    }
  }
}
