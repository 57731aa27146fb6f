/** A range of UTF-16 offsets, `end` excluded. */
export interface Span {
  start: number;
  end: number;
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** Where a parsed node stands in its file. Nodes that another plugin made may have no position. */
export function spanOf(node: { start?: number | null; end?: number | null }): Span {
  return { start: node.start ?? 0, end: node.end ?? node.start ?? 0 };
}
