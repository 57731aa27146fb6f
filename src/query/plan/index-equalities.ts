import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { isCall, pathText } from '../../ast/members.js';
import { walk, type Place } from '../../ast/place.js';
import { generatedCopy, unwrapped, wrap } from '../../ast/rewrite.js';
import { boundIdentifiers, detachedPlace, scopeOf } from '../../ast/scope.js';
import { withoutTypes } from '../../ast/without-types.js';
import { compiledQueryOf, onlyReading, type Scan } from '../compiled.js';
import { isArgument, type Step } from '../model.js';
import { allOf, termsOf } from '../terms.js';
import { remember } from './compute-once.js';
import { mayHoldFresh } from './facts/freshness.js';
import { freeNames } from './facts/row-code.js';
import type { Stretch } from './facts/stretches.js';
import { isCopyable, Presence } from './facts/throwing.js';
import { subqueriesOf, Variation } from './facts/variation.js';
import type { Planning } from './planning.js';

/** What an index evaluates for each item, or for each row that searches it: terms that must hold, and then keys. */
interface Side {
  guards: t.Expression[];
  keys: t.Expression[];
}

/** Narrows the source of a later `from` or of a subquery to the items that can pass the `===` of its `where`. */
export function indexEqualities(stretch: Stretch, planning: Planning): void {
  if (!stretch.isQuiet) return;
  const { model } = planning;
  for (const { place, step, reusable } of subqueriesOf(stretch, model)) {
    if (reusable.firstScan) addIndex(reusable.firstScan, place, step, stretch, planning);
  }
  stretch.steps.forEach((step, position) => {
    const scan = step === model.steps[0] ? undefined : scanAt(position, stretch.steps);
    if (scan) addIndex(scan, detachedPlace(scan.source), step, stretch, planning);
  });
}

export function scanAt(position: number, steps: readonly Step[]): Scan | undefined {
  const step = steps[position];
  if (step.kind !== 'from') return undefined;
  const terms: t.Expression[] = [];
  for (let next; (next = steps[++position])?.kind === 'where';) terms.push(...termsOf(next.condition));
  return { source: isArgument(step.source) ? step.source.value : step.source, pattern: step.binding.pattern, terms };
}

function addIndex(scan: Scan, place: Place, step: Step, stretch: Stretch, planning: Planning): void {
  const { source, pattern } = scan;
  const written = withoutTypes(unwrapped(source));
  const inputs = new Variation(step, planning.model).inputsOf(freeNames(source), place);
  // An index belongs to one array, so a source such as `Object.values(byId)` must be kept too.
  const isMade = isCall(written) && !compiledQueryOf(written) && !mayHoldFresh(written);
  if (!inputs || !(isMade || pathText(written)) || !isPlain(pattern)) return;
  const sides = sidesOf(scan, place, planning);
  if (!sides) return;

  const keysOfItem = t.arrowFunctionExpression([generatedCopy(pattern)], keysOf(sides.item));
  const index = stretch.keep('index', '$RowIndex', [keysOfItem], { contents: [keysOfItem] });
  if (isMade) remember(source, inputs, stretch, true);
  wrap(source, (inner) => onlyReading(expression`${index}.candidates(${inner}, () => ${keysOf(sides.sought)})`));
}

const keysOf = ({ guards, keys }: Side): t.Expression => allOf(generatedCopy([...guards, t.arrayExpression(keys)]));

/** Whether a pattern has no code of its own, and makes no object. */
function isPlain(pattern: t.Node): boolean {
  let hasCode = false;
  walk({ node: pattern }, ({ node }) => {
    hasCode ||= t.isAssignmentPattern(node) || t.isRestElement(node) || t.isObjectProperty(node, { computed: true });
  });
  return !hasCode;
}

/**
 * The terms up to the first equality decide for every item, so each must run for the index too, unless it cannot throw.
 * A later equality is a further key only if nothing up to it can throw.
 */
function sidesOf(
  { pattern, terms }: Scan,
  place: Place,
  { model, around }: Planning,
): { item: Side; sought: Side } | undefined {
  const itemNames = boundIdentifiers(pattern).map(({ name }) => name);
  const isOfRow = (name: string): boolean =>
    !itemNames.includes(name) && (model.rangeNames.has(name) || !!scopeOf(place, name));
  const usesItem = (node: t.Node): boolean => freeNames(node).some((name) => itemNames.includes(name));
  const usesRow = (node: t.Node): boolean => freeNames(node).some(isOfRow);
  const variables = new Map([...around.variables, ...itemNames.map((name) => [name, undefined] as const)]);
  const canCopy = (node: t.Node): boolean => isCopyable(node, { ...around, variables });

  const [item, sought]: Side[] = [0, 1].map(() => ({ guards: [], keys: [] }));
  const skipped: t.Expression[] = [];
  let presence = new Presence((name) => !!name && !itemNames.includes(name) && !isOfRow(name));
  for (const term of terms) {
    const operands = t.isBinaryExpression(term, { operator: '===' }) ? [term.left as t.Expression, term.right] : [];
    const key = operands.find((operand) => usesItem(operand) && !usesRow(operand));
    const probe = operands.find((operand) => usesRow(operand) && !usesItem(operand));
    const isKey = key && probe && canCopy(term);
    if (item.keys.length > 0) {
      if (!presence.cannotThrow(term)) break;
    } else if (isKey) {
      // Whatever is skipped, the first piece of each side has been evaluated.
      presence = presence.learn(item.guards[0] ?? key).learn(sought.guards[0] ?? probe);
      if (!skipped.every((other) => presence.cannotThrow(other))) return undefined;
      for (const earlier of terms.slice(0, terms.indexOf(term))) presence.learnTruthy(earlier);
    } else if (!canCopy(term) || (usesItem(term) && usesRow(term))) skipped.push(term);
    else (usesItem(term) ? item : sought).guards.push(term);
    if (isKey) {
      item.keys.push(key);
      sought.keys.push(probe);
      presence.learn(term);
    }
  }
  return item.keys.length > 0 ? { item, sought } : undefined;
}
