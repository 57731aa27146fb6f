import type { Macro } from '../../expansion/macro.js';
import { pipelineMacros } from '../../pipeline/index.js';
import { parsePipeline } from '../../pipeline/parse/index.js';
import { MACRO_NAMES } from '../../pipeline/parse/tree.js';
import { queryMacros } from '../../query/index.js';
import { parseQuery } from '../../query/parse/index.js';
import type { Code } from '../../query/parse/syntax.js';
import type { MacroText } from '../../text/macro-text.js';
import type { Dialect } from '../../text/scan/token.js';
import { commaSeparated, HELPERS, js, type Piece } from '../virtual/pieces.js';
import { writePipeline } from './pipeline.js';
import { writeQuery } from './query/index.js';
import type { SiteWriter } from './site-writer.js';

/** Parses a text with the macro's own parser, and gives the writer of statements that return its value. */
export type Language = (text: MacroText, dialect: Dialect) => (site: SiteWriter) => Piece;

const oql = queryMacros.macros.default;

export const isQuery = (macro: Macro): boolean => macro === oql || macro === oql.members?.async;

export function languageOf(macro: Macro): Language {
  const { macros } = pipelineMacros;
  const pipeline = macro === macros.default ? 'pipe' : MACRO_NAMES.find((name) => macros[name] === macro);
  return (text, dialect) => {
    if (isQuery(macro)) {
      const tree = parseQuery(text, dialect);
      return (site) => writeQuery(site, tree, macro !== oql);
    }
    if (pipeline) {
      let isValid = true;
      const tree = parsePipeline(text, dialect, pipeline, () => (isValid = false));
      return (site) => ((site.isBroken = !isValid), writePipeline(site, tree, pipeline));
    }
    const captures = macro.captures?.(text, dialect) ?? [];
    return (site) => writeToolkitMacro(site, captures);
  };
}

/**
 * Which names such a macro binds, and to what, only its `expand` knows. So its captures count as uses and can be
 * navigated, but give no errors, and the call site keeps its declared type.
 */
function writeToolkitMacro(site: SiteWriter, captures: readonly Code[]): Piece {
  const values = captures.map((code) => site.expression(code, { place: site.call.place }));
  const uses = {
    source: site.span,
    content: js`${HELPERS}.use(() => [${commaSeparated(values)}]);`,
    muted: 'all' as const,
  };
  // A capture that is no expression may be a pattern.
  site.isBroken = false;
  const call = site.call.place.node.type === 'CallExpression' ? "('')" : '``';
  return js`${uses} return ${site.callee()}${site.typeArguments() ?? ''}${call};`;
}
