import type * as t from '@babel/types';
import { unwrapped } from '../ast/rewrite.js';
import type { SourceFile } from '../text/source-file.js';
import { spanOf, type Span } from '../text/span.js';

const LONGEST_TEXT = 60;

/** The user's code in `span`, on one short line, for an error to quote. */
export function textAt({ start, end }: Span, file: SourceFile): string {
  const written = file.code.slice(start, end).replace(/\s+/g, ' ').trim();
  const characters = [...written.replace(/^\$\{ ?([^{}]*?) ?\}$/, '$1')];
  return characters.length > LONGEST_TEXT ? `${characters.slice(0, LONGEST_TEXT).join('')}…` : characters.join('');
}

export const textOf = (node: t.Expression, file: SourceFile): string => textAt(spanOf(unwrapped(node)), file);
