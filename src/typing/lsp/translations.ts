import type { Location, Position, Range } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { TranslatedDocument } from './translated-document.js';

/** The editor and the server may escape different characters of one URI. */
export const keyOf = (uri: string): string => URI.parse(uri).toString();

/** The translated files as the server has them at one moment. Places in any other file map to themselves. */
export class Translations {
  constructor(private readonly documents: ReadonlyMap<string, TranslatedDocument> = new Map()) {}

  with(uri: string, document: TranslatedDocument | undefined): Translations {
    if (this.get(uri) === document) return this;
    const documents = new Map(this.documents);
    if (document) documents.set(keyOf(uri), document);
    else documents.delete(keyOf(uri));
    return new Translations(documents);
  }

  get(uri: string): TranslatedDocument | undefined {
    return this.documents.get(keyOf(uri));
  }

  toVirtual(uri: string, position: Position): Position | undefined {
    const document = this.get(uri);
    return document ? document.toVirtual(position) : position;
  }

  covering(uri: string, range: Range): Range | undefined {
    const document = this.get(uri);
    return document ? document.covering(range) : range;
  }

  exactly(uri: string, range: Range): Range | undefined {
    const document = this.get(uri);
    return document ? document.exactly(range) : range;
  }

  roughly({ uri, range }: Location): Location {
    return { uri, range: this.get(uri)?.roughly(range) ?? range };
  }
}
