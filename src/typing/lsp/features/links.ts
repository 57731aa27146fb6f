import type { Position, Range, TextDocumentPositionParams } from 'vscode-languageserver';
import { askAtCursor, comparePositions, type Exchange } from './feature.js';

/**
 * Asks about the name at the cursor, and gives the answer for each variable that the virtual code has for it.
 * `rangesIn` gives the places in the cursor's file that an answer names.
 */
export async function askAlongLinks<Answer>(
  params: TextDocumentPositionParams,
  exchange: Exchange,
  rangesIn: (answer: Answer) => Range[],
): Promise<Answer[]> {
  const links = exchange.translations.get(params.textDocument.uri)?.linksFrom(params.position) ?? [];
  // Which links matter shows only in the answers, and by then the server may have another translation.
  const cross = async (from: Position, to: Position): Promise<{ from: Position; answer: Answer | null }> => ({
    from,
    answer: await exchange.ask<Answer>({ ...params, position: to }),
  });
  const [first, ...crossings] = await Promise.all([
    askAtCursor<Answer>(params, exchange),
    ...links.flatMap(([one, other]) => [cross(one, other), cross(other, one)]),
  ]);

  const answers = new Set<Answer>(first ? [first] : []);
  for (const known of answers) {
    const starts = rangesIn(known).map(({ start }) => start);
    for (const { from, answer } of crossings) {
      if (answer && starts.some((start) => comparePositions(start, from) === 0)) answers.add(answer);
    }
  }
  return [...answers];
}
