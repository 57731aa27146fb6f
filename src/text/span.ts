/** A range of UTF-16 offsets, `end` excluded. */
export interface Span {
  start: number;
  end: number;
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

interface Located {
  start?: number | null;
  end?: number | null;
  loc?: { start: { index: number }; end: { index: number } } | null;
}

/** Where a parsed node stands in its file. A copy keeps only its `loc`, and a node that a plugin made has neither. */
export function spanOf(node: Located): Span {
  const start = node.start ?? node.loc?.start.index ?? 0;
  return { start, end: node.end ?? node.loc?.end.index ?? start };
}
