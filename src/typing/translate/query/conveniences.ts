// The types of what query text may write on a group or on the matches of a join, though the object does not have it.
// Only the member is given the wider type, so that it cannot leave the text with a value. Compare
// query/analyse/conveniences.ts.
import * as t from '@babel/types';
import { isMember, isOnlyRead, propertyName, withTypes, type Member } from '../../../ast/members.js';
import { parentOf, type Place } from '../../../ast/place.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { isQueryMethod } from '../../../query/methods.js';
import type { MacroText } from '../../../text/macro-text.js';
import { spanOf } from '../../../text/span.js';
import { HELPERS, js, type Piece } from '../../virtual/pieces.js';
import { beginsStatement, inserted, offsetAfter, type Edit } from '../edits.js';
import { spanInText } from '../text-offsets.js';
import { holdingOf, isInQuery } from './holdings.js';

/** "Property 'length' does not exist on type…", without and with a suggestion. */
const NO_SUCH_PROPERTY = [2339, 2551];
const GROUP_FIELDS = new Set(['key', 'items', 'index']);

/**
 * A name that is neither's own goes to the wider type too, so that half-typed text completes. An own one must not, as
 * it could then not be narrowed. `conditions` are the trees whose truth a clause tests.
 */
export function convenienceEdits(place: Place, text: MacroText, conditions: ReadonlySet<t.Node>): Edit[] {
  const { node } = place;
  const name = isMember(node) ? propertyName(node) : undefined;
  if (!isMember(node) || name === undefined) return [];
  const holding = holdingOf(node.object, place);
  if (holding === 'matches') {
    const isLent = !(name in Array.prototype) && (place.key === 'callee' || !isQueryMethod(name));
    return isLent ? passedTo('withMethods', node, text) : [];
  }
  if (!isOnlyRead(place)) return [];
  if (holding) return GROUP_FIELDS.has(name) ? [] : passedTo('withLength', node, text);
  const mayBeGroup = name === 'length' && t.isIdentifier(withoutTypes(node.object)) && !continuesChain(place);
  return mayBeGroup && isInQuery(place) ? [lengthOfAnything(place as Place<Member>, text, conditions)] : [];
}

/** Whether `name.member` is sure to need no edit, and so no parser. */
export const isOrdinaryMember = (name: string, member: string, place: Place): boolean =>
  member !== 'length' && !holdingOf(t.identifier(name), place);

const continuesChain = (place: Place): boolean =>
  t.isOptionalMemberExpression(place.node) && /^Optional/.test(parentOf(place)?.node.type ?? '');

function passedTo(helper: string, member: Member, text: MacroText): Edit[] {
  const source = spanOf(member.object);
  const object = spanInText(text, source);
  const at = (offset: number, content: string): Piece => ({ source: { start: offset, end: offset }, content });
  const edits = inserted(object, at(source.start, `${HELPERS}.${helper}(`), at(source.end, ')'));
  if (!t.isOptionalMemberExpression(member) || member.optional) return edits;
  // The call has cut an optional chain in two.
  const dot = offsetAfter('.', text, object.end) - 1;
  return [...edits, { start: dot, end: dot, piece: '?' }];
}

/**
 * Only its type tells whether the name holds a group. So the text stays as it is, for narrowing, hover and lint, and a
 * made-up copy beside it, which knows of groups, reports a missing property in its place.
 */
function lengthOfAnything(place: Place<Member>, text: MacroText, conditions: ReadonlySet<t.Node>): Edit {
  const { node } = place;
  const span = spanInText(text, spanOf(node));
  const object = text.slice(spanInText(text, spanOf(node.object)));
  const content = `${HELPERS}.withLength(${object})?.length`;
  const lent = { source: spanOf(node.property), content, muted: { except: NO_SUCH_PROPERTY } };
  const own = { source: spanOf(node), content: { text, span }, muted: NO_SUCH_PROPERTY };
  // TypeScript narrows through a comma, but not through a call. There, the length of a group is `any`.
  const both = mayNarrow(place, conditions)
    ? js`(${lent}, ${own})`
    : js`${HELPERS}.ownOrLent(${lent}, ${own}, ${HELPERS}.unchecked)`;
  return { ...span, piece: [beginsStatement(place) ? ';' : '', { source: spanOf(node), content: both }] };
}

function mayNarrow(written: Place, conditions: ReadonlySet<t.Node>): boolean {
  const place = withTypes(written);
  const parent = parentOf(place);
  if (!parent) return conditions.has(place.node);
  const { node } = parent;
  if (t.isLogicalExpression(node)) {
    return (place.key === 'left' && node.operator !== '??') || mayNarrow(parent, conditions);
  }
  if (t.isUnaryExpression(node)) return node.operator === '!' || node.operator === 'typeof';
  if (t.isBinaryExpression(node)) return /^([=!]==?|instanceof|in)$/.test(node.operator);
  // An argument may be that of a type guard.
  return place.key === 'arguments' || place.key === 'test' || place.key === 'discriminant';
}
