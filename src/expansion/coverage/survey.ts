// Finds the borders between the user's code and generated code. It knows nothing of the macros that made them.
import * as t from '@babel/types';
import { forEachChild, walk, type Place } from '../../ast/place.js';
import { contains, spanOf, type Span } from '../../text/span.js';
import { beginningOf, isWritten, stoodFor, unmark } from './marks.js';
import { isCounted, isListed, takesName, takesValue } from './syntax.js';

/** Code of the user's that a coverage tool would not count on its own. */
export interface Piece extends Span {
  /** An expression or a statement that runs exactly when the piece does. */
  place: Place;
  /** A `statement` needs no count of its own, except that generated jumps hide from V8 whether it ran. */
  kind: 'expression' | 'stage' | 'statement';
}

export interface Survey {
  /** Every place, parents first. */
  places: Place[];
  /** The generated code that is kept from coverage tools. */
  hidden: Set<Place>;
  pieces: Piece[];
  /** Where the user's code begins on each line. */
  lineStarts: Map<number, number>;
}

function holdsGeneratedLogic(node: t.Node): boolean {
  if (isWritten(node)) return false;
  let found = isCounted(node);
  forEachChild(node, (child) => (found ||= holdsGeneratedLogic(child)));
  return found;
}

const isWrittenAt = (place: Place | undefined): boolean => !!place && isWritten(place.node);

/** Whether a coverage tool counts the code at `place` with the user's code around it. */
function isInUsersTree({ node, parent }: Place, isParentHidden: boolean): boolean {
  if (!isWrittenAt(parent) || (isParentHidden && !t.isExpression(parent!.node))) return false;
  // An early return can leave nothing of a pipeline but its last stage.
  return !node.extra?.fromText || !!parent!.node.extra?.fromText;
}

function isHidden(place: Place, isParentHidden: boolean): boolean {
  const { node } = place;
  if (t.isImportDeclaration(node)) return false;
  if (t.isBlockStatement(node) || (t.isVariableDeclaration(node) && !isListed(place))) return isParentHidden;
  if (t.isStatement(node)) return !isWritten(node);
  // A call keeps its position for stack traces.
  const mayShow = isWritten(node) || (t.isCallExpression(node) && !!node.loc && !holdsGeneratedLogic(node));
  if (isParentHidden) return !mayShow || !takesValue(place);
  // A function that is the whole of an expansion, as a `flow` is, is one of the user's.
  if (t.isFunction(node) && node.loc && isWrittenAt(place.parent)) return false;
  const mayBeReference = !takesValue(place) && /Member|^Optional|^TS|^Paren/.test(node.type);
  return t.isExpression(node) && !mayBeReference && holdsGeneratedLogic(node);
}

/** The nearest place before which something can be evaluated: the call, for a callee. */
function evaluatedAt(place: Place): Place {
  return takesValue(place) || isListed(place) || !place.parent ? place : evaluatedAt(place.parent);
}

/** `isIgnored` says whether a comment keeps a span from being reported. */
export function survey(program: t.Program, isIgnored: (span: Span) => boolean): Survey {
  const found: Survey = { places: [], hidden: new Set(), pieces: [], lineStarts: new Map() };
  const { hidden, pieces, lineStarts } = found;
  /** The functions, so far, in which a generated statement decides what runs. */
  const steered = new Set<t.Node>();
  const functions = new Map<Place | undefined, t.Node>([[undefined, program]]);
  /** The code that an early return has taken apart: it began to run before it stands. */
  const remainders = new Set<Place | undefined>();

  const statements = new Map<t.Node | undefined, Place>();

  function noteStart(node: t.Node): void {
    const { line } = node.loc!.start;
    lineStarts.set(line, Math.min(spanOf(node).start, lineStarts.get(line) ?? Infinity));
  }

  /** Counts the first character of `counted` where the code began of which `remainder` is left. */
  function findBeginning(remainder: Place, counted: t.Node): void {
    remainders.add(remainder);
    const place = statements.get(beginningOf(remainder.node));
    const { start } = spanOf(counted);
    const span = { start, end: start + 1 };
    if (!place || isIgnored(span)) return;
    pieces.push({ ...span, place, kind: 'expression' });
    noteStart(counted);
  }

  function findExpression(place: Place): void {
    const { node, parent } = place;
    const loc = stoodFor(node);
    if (loc && !isIgnored(spanOf({ loc })))
      pieces.push({ ...spanOf({ loc }), place: evaluatedAt(place), kind: 'stage' });

    if (!isWritten(node) || !t.isExpression(node) || !node.loc || isInUsersTree(place, hidden.has(parent!))) return;
    if (isIgnored(spanOf(node))) unmark(node);
    else if (beginningOf(node)) findBeginning(place, node);
    // A function is counted when it is called, and not when it is made.
    else if (!t.isFunction(node) && !takesName(place)) {
      pieces.push({ ...spanOf(node), place: evaluatedAt(place), kind: 'expression' });
    }
  }

  function findStatement(place: Place, owner: t.Node): void {
    const { node } = place;
    statements.set(node, place);
    if (hidden.has(place)) {
      if (!t.isVariableDeclaration(node) && !t.isExpressionStatement(node)) steered.add(owner);
      return;
    }
    const runs = t.isVariableDeclaration(node) || (isCounted(node) && !t.isDeclaration(node));
    if (!steered.has(owner) || !runs || !node.loc) return;
    const span = spanOf(node);
    // Istanbul counts a declaration at its value.
    const value = t.isVariableDeclaration(node) ? node.declarations[0].init : undefined;
    if (beginningOf(node)) findBeginning(place, value?.loc ? value : node);
    else if (pieces.some((piece) => contains(span, piece))) remainders.add(place);
    else if (!isIgnored(span) && (isListed(place) || hidden.has(place.parent!))) {
      pieces.push({ ...span, place, kind: 'statement' });
    }
  }

  walk({ node: program }, (place) => {
    const { node, parent } = place;
    const owner = t.isFunction(node) ? node : functions.get(parent)!;
    functions.set(place, owner);
    found.places.push(place);
    if (remainders.has(parent) && !t.isStatement(node)) remainders.add(place);

    findExpression(place);
    if (parent && isHidden(place, hidden.has(parent))) hidden.add(place);
    if (t.isStatement(node)) findStatement(place, owner);

    const begins = t.isExpression(node) || isCounted(node);
    if (begins && node.loc && isWritten(node) && !hidden.has(place) && !remainders.has(place)) noteStart(node);
  });
  return found;
}
