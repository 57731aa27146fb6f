import type * as lsp from 'vscode-languageserver';
import { SemanticTokensBuilder } from 'vscode-languageserver';
import { comparePositions, placed, type DocumentFeature } from './feature.js';

type Params = lsp.SemanticTokensParams & { range?: lsp.Range };

interface Token {
  range: lsp.Range;
  type: number;
  modifiers: number;
}

/** A token is five numbers, of which the first two count from the token before it. */
function decode(data: readonly number[]): Token[] {
  const tokens: Token[] = [];
  let [line, character] = [0, 0];
  for (let index = 0; index < data.length; index += 5) {
    const [lines, characters, length, type, modifiers] = data.slice(index, index + 5);
    line += lines;
    character = lines === 0 ? character + characters : characters;
    const range = { start: { line, character }, end: { line, character: character + length } };
    tokens.push({ range, type, modifiers });
  }
  return tokens;
}

export const semanticTokens: DocumentFeature<Params, lsp.SemanticTokens> = async (params, document, { ask }) => {
  const range = params.range && document.covering(params.range);
  const found = params.range && !range ? null : await ask<lsp.SemanticTokens>({ ...params, range });
  if (!found) return null;
  const tokens = placed(decode(found.data), (token) => {
    const range = document.exactly(token.range);
    return range && { ...token, range };
  });
  const builder = new SemanticTokensBuilder();
  for (const { range, type, modifiers } of tokens.sort((a, b) => comparePositions(a.range.start, b.range.start))) {
    builder.push(range.start.line, range.start.character, range.end.character - range.start.character, type, modifiers);
  }
  return { data: builder.build().data };
};
