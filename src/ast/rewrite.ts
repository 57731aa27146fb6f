// Changes to a node in place, for code whose parent is not at hand: the root of a clause has none.
import type * as t from '@babel/types';

const wrapped = new WeakMap<t.Node, t.Expression>();

function clear(node: t.Node): void {
  for (const key of Object.keys(node)) delete node[key as keyof t.Node];
}

/** Makes `node` into `replacement`, at the same position. */
export function become(node: t.Node, replacement: t.Node): void {
  const { start, end, loc, extra, leadingComments, trailingComments } = node;
  clear(node);
  Object.assign(node, replacement, { start, end, loc, leadingComments, trailingComments });
  node.extra = { ...extra, ...replacement.extra };
}

/** Makes `node` into what `around` builds. That gets the former contents, with their position, as a new node. */
export function wrap(node: t.Expression, around: (inner: t.Expression) => t.Expression): void {
  const inner = { ...node };
  if (wrapped.has(node)) wrapped.set(inner, wrapped.get(node)!);
  wrapped.set(node, inner);
  const wrapper = around(inner);
  clear(node);
  Object.assign(node, wrapper);
}

/** What `node` was before any `wrap`. */
export function unwrapped(node: t.Expression): t.Expression {
  return wrapped.has(node) ? unwrapped(wrapped.get(node)!) : node;
}

const POSITION = /^(start|end|loc|range|\w*[cC]omments)$/;

/** A deep copy that counts as generated code, so that coverage and source maps know only the original. */
export function generatedCopy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(generatedCopy) as Value;
  if (typeof (value as t.Node | null)?.type !== 'string') return value;
  const { extra, ...fields } = value as t.Node;
  const entries = Object.entries(fields).filter(([key]) => !POSITION.test(key));
  const copy = Object.fromEntries(entries.map(([key, field]) => [key, generatedCopy(field)]));
  return { ...copy, extra: { ...extra, fromText: undefined, written: undefined, standsFor: undefined } } as Value;
}
