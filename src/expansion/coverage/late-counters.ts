// A preset runs after Istanbul's plugin, which then has not seen the macro text. Its table of statements cannot be
// reached while compiling, so the file adds the rest to it when it loads.
import * as t from '@babel/types';
import { expression, statements } from '../../ast/build.js';
import { walk, type Place } from '../../ast/place.js';
import { spanOf } from '../../text/span.js';
import { isWritten } from './marks.js';
import type { Piece, Survey } from './survey.js';
import { isCounted } from './syntax.js';

export interface Counters {
  /** The function that gives the file's coverage. */
  name: string;
  statements: number;
}

/** What Istanbul has put into the program so far, read off its `cov_x().s[7]`. */
export function countersIn(program: t.Program): Counters | undefined {
  let counters: Counters | undefined;
  walk({ node: program }, ({ node }) => {
    if (node.loc || !t.isMemberExpression(node) || !t.isNumericLiteral(node.property)) return;
    const table = node.object;
    if (!t.isMemberExpression(table) || !t.isIdentifier(table.property, { name: 's' })) return;
    const callee = t.isCallExpression(table.object) ? table.object.callee : undefined;
    if (!t.isIdentifier(callee) || !callee.name.startsWith('cov_')) return;
    counters = { name: callee.name, statements: Math.max(node.property.value + 1, counters?.statements ?? 0) };
  });
  return counters;
}

/** The statements, bodies and branches in macro text, which Istanbul would have counted. */
export function piecesInText({ places, hidden }: Survey): Piece[] {
  const isMissed = ({ node, key, parent }: Place): boolean => {
    if (t.isStatement(node)) return key !== 'init' && isCounted(node) && !t.isLabeledStatement(parent!.node);
    const isBranch =
      key === 'consequent' || key === 'alternate' || (key === 'right' && t.isLogicalExpression(parent!.node));
    return t.isExpression(node) && isWritten(parent!.node) && (isBranch || key === 'body');
  };
  return places
    .filter((place) => place.node.extra?.fromText && isWritten(place.node) && !hidden.has(place) && isMissed(place))
    .map((place) => ({ ...spanOf(place.node), place, kind: 'expression' }));
}

/** Adds a statement for each of `places`, and declares the function `name`, which counts one by its index. */
export function addCounters(counters: Counters, name: string, places: readonly t.SourceLocation[]): t.Statement[] {
  const point = ({ line, column }: t.SourceLocation['start']): object => ({ line, column });
  const table = t.valueToNode(places.map(({ start, end }) => ({ start: point(start), end: point(end) })));
  const id = (): t.Expression => expression`probe + ${t.numericLiteral(counters.statements)}`;
  const count = (): t.Expression => expression`${counters.name}().s[${id()}]`;
  return statements`
    function ${name}(probe) { ${count()} = (${count()} || 0) + 1; }
    ${table}.forEach((place, probe) => {
      ${counters.name}().statementMap[${id()}] = place;
      ${count()} = ${count()} || 0;
    });`;
}
