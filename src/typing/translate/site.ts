import type { MacroCall } from '../../expansion/call-site.js';
import { dialectOf } from '../../text/embedded.js';
import { readString, readTemplate, type MacroText } from '../../text/macro-text.js';
import { HELPERS, js, type Piece } from '../virtual/pieces.js';
import { languageOf } from './languages.js';
import { looseNames } from './loose-names.js';
import { readTolerantly } from './repair.js';
import { SiteWriter, type FileContext } from './site-writer.js';
import { spanInText } from './text-offsets.js';

export function textOf({ literal }: MacroCall, { file }: FileContext): MacroText {
  return literal?.type === 'StringLiteral' ? readString(literal, file) : readTemplate(literal!, file);
}

/** Translates one call site into a function that is called at once. `around` is the text that holds it. */
export function writeSite(context: FileContext, call: MacroCall, around: MacroText): Piece {
  const original = textOf(call, context);
  const dialect = dialectOf(context.parser.options);
  const { tree: write, text, dropped } = readTolerantly(original, (draft) => languageOf(call.macro)(draft, dialect));
  const site = new SiteWriter(context, call, around, text);
  const body = write?.(site) ?? '';
  const prelude = js`${HELPERS}.use(${site.callee()}); ${site.holes.declarations()}`;
  if (write && text === original && !site.isBroken) return js`(() => { ${prelude}${body} })()`;

  // What was guessed serves completion and navigation, but gives no errors and no type.
  const names = dropped.map((span) => js`${looseNames(original, spanInText(original, span))}; `);
  const content = js`(${HELPERS}.unchecked(() => { ${prelude}${body} }, () => { ${names} }))`;
  return { source: site.span, content, muted: 'all' };
}
