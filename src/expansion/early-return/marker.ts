// Until the file is finished, an early return is a call with one argument. Other macros move it like any other call.
import * as t from '@babel/types';
import { walk, type Place } from '../../ast/place.js';
import { detachedPlace, isDeferred } from '../../ast/scope.js';
import type { NoReturn } from '../../text/errors/early-return.js';
import { macroError, type MacroError } from '../../text/errors/index.js';
import type { Span } from '../../text/span.js';
import type { CallSite } from '../macro.js';
import type { Block } from './block.js';

export interface EarlyReturn {
  /** The macro's name, for errors. */
  macro: string;
  span: Span;
  /** The function that it was written in, by its `ownerId`, or why it cannot return from there. */
  owner: symbol | NoReturn;
  /** Adds the statements that may return the constant `subject`, and gives the value to go on with. */
  unwrap(subject: string, block: Block): t.Expression;
  helper: CallSite['helper'];
}

export function markEarlyReturn(subject: t.Expression, earlyReturn: EarlyReturn): t.Expression {
  return Object.assign(t.callExpression(t.nullLiteral(), [subject]), { extra: { earlyReturn } });
}

export const earlyReturnOf = (node: t.Node): EarlyReturn | undefined =>
  node.extra?.earlyReturn as EarlyReturn | undefined;

/** Each early return in `node` that leaves the function around it. */
export function earlyReturnsIn(node: t.Node): EarlyReturn[] {
  const found: EarlyReturn[] = [];
  walk(detachedPlace(node), (place: Place) => {
    if (isDeferred(place)) return false;
    const earlyReturn = earlyReturnOf(place.node);
    if (earlyReturn) found.push(earlyReturn);
    return true;
  });
  return found;
}

/** For the body of a function, this also says that the function must not be inlined. */
export const returnsEarly = (node: t.Node | null | undefined): boolean => !!node && earlyReturnsIn(node).length > 0;

export function misplaced({ macro, span }: EarlyReturn, reason: NoReturn): MacroError {
  return macroError('return-not-allowed', span, macro, reason);
}

/** Refuses an early return in `node`, which does not run as a part of the function around it. */
export function refuseEarlyReturns(node: t.Node, reason: NoReturn): void {
  const [first] = earlyReturnsIn(node);
  if (first) throw misplaced(first, reason);
}
