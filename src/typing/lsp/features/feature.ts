import type { ClientCapabilities, Position, Range, TextDocumentPositionParams } from 'vscode-languageserver';
import type { TranslatedDocument } from '../translated-document.js';
import type { Translations } from '../translations.js';

/** What a feature has for answering one request. It must ask at once, while the server still has these translations. */
export interface Exchange {
  /** Puts the request to the server, with these parameters. */
  ask<Result>(params: unknown): Promise<Result | null>;
  translations: Translations;
  capabilities: ClientCapabilities;
}

/** Its answer may lead into other files, so it is needed also for a request about a file without macros. */
export type ProjectFeature<Params, Result> = (params: Params, exchange: Exchange) => Promise<Result | null>;

/** It is needed only for a request about a file with macros. */
export type DocumentFeature<Params, Result> = (
  params: Params,
  document: TranslatedDocument,
  exchange: Exchange,
) => Promise<Result | null>;

/** Asks at the cursor's place in the virtual code, if it has one. */
export async function askAtCursor<Result>(
  params: TextDocumentPositionParams,
  { ask, translations }: Exchange,
): Promise<Result | null> {
  const position = translations.toVirtual(params.textDocument.uri, params.position);
  return position ? ask<Result>({ ...params, position }) : null;
}

export const emptyRangeAt = (position: Position): Range => ({ start: position, end: position });

export const comparePositions = (a: Position, b: Position): number => a.line - b.line || a.character - b.character;

/** Maps the items that have a place in the user's text. What the translation has copied twice comes once. */
export function placed<Item, Result>(items: readonly Item[], map: (item: Item) => Result | undefined): Result[] {
  const results = items.map(map).filter((result) => result !== undefined);
  return [...new Map(results.map((result) => [JSON.stringify(result), result])).values()];
}
