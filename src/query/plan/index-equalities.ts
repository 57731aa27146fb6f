import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { isCall } from '../../ast/members.js';
import type { Place } from '../../ast/place.js';
import { closureAround } from '../../ast/references.js';
import { generatedCopy, unwrapped, wrap } from '../../ast/rewrite.js';
import { boundIdentifiers, detachedPlace, scopeOf } from '../../ast/scope.js';
import { withoutTypes } from '../../ast/without-types.js';
import { onlyReading, type Scan } from '../compiled.js';
import type { Step } from '../model.js';
import { allOf } from '../terms.js';
import { remember } from './compute-once.js';
import { exposure, givesPrimitive, isPlainPattern, mayHoldFresh } from './facts/freshness.js';
import { freeNames } from './facts/row-code.js';
import { scanAt } from './facts/scans.js';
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
    const scan = step === model.steps[0] ? undefined : scanAt(position, stretch.steps, model.rangeNames);
    if (scan) addIndex(scan, detachedPlace(scan.source), step, stretch, planning);
  });
}

function addIndex(scan: Scan, place: Place, step: Step, stretch: Stretch, planning: Planning): void {
  const { source, pattern } = scan;
  const written = withoutTypes(unwrapped(source));
  const inputs = new Variation(step, planning.model).inputsOf(freeNames(source), place);
  // An index belongs to one array, so a source such as `Object.values(byId)` must be kept too.
  const isMade = isCall(written);
  if (!inputs || (isMade && mayHoldFresh(written)) || t.isArrayExpression(written) || !isPlainPattern(pattern)) return;
  const sides = sidesOf(scan, place, planning);
  if (!sides) return;

  const keysOfItem = t.arrowFunctionExpression([generatedCopy(pattern)], keysOf(sides.item));
  const isExposed = place.node === source || !givesPrimitive(place.node);
  const index = stretch.keep('index', '$RowIndex', [keysOfItem, ...exposure(isExposed)], { contents: [keysOfItem] });
  if (isMade) remember(source, inputs, stretch, { isExposed, mayOutlastRun: true });
  const search = searchArguments(keysOf(sides.sought), place, stretch, planning);
  wrap(source, (inner) => onlyReading(t.callExpression(expression`${index}.candidates`, [inner, ...search])));
}

/** A closure for each row costs as much as the search. So keys that need one range variable take it as an argument. */
function searchArguments(keys: t.Expression, place: Place, stretch: Stretch, { model }: Planning): t.Expression[] {
  const names = freeNames(keys);
  const [row, other] = names.filter((name) => model.rangeNames.has(name));
  const isLocal = closureAround(place) || names.some((name) => scopeOf(place, name));
  if (!row || other || isLocal) return [expression`() => ${keys}`];
  const sought = stretch.declare('sought', t.arrowFunctionExpression([t.identifier(row)], keys));
  return [t.identifier(sought), t.identifier(row)];
}

const keysOf = ({ guards, keys }: Side): t.Expression => allOf(generatedCopy([...guards, t.arrayExpression(keys)]));

/** Whose variables some code uses: the item's, the row's that searches, or those that are bound after the item. */
type Owner = 'item' | 'row' | 'later';

/**
 * The code up to the first equality runs for every item, so each piece must run for the index too, unless it cannot throw.
 * A later equality is a further key only if nothing up to it can throw.
 */
function sidesOf(
  scan: Scan,
  place: Place,
  { model, around, site }: Planning,
): { item: Side; sought: Side } | undefined {
  const itemNames = boundIdentifiers(scan.pattern).map(({ name }) => name);
  const ownerOf = (name: string): Owner | undefined => {
    if (itemNames.includes(name)) return 'item';
    if (scan.laterNames.includes(name)) return 'later';
    return model.rangeNames.has(name) || scopeOf(place, name) ? 'row' : undefined;
  };
  const ownersOf = (node: t.Node): string =>
    [...new Set(freeNames(node).flatMap((name) => ownerOf(name) ?? []))].join();
  const variables = new Map([...around.variables, ...itemNames.map((name) => [name, undefined] as const)]);

  const [item, sought]: Side[] = [0, 1].map(() => ({ guards: [], keys: [] }));
  const skipped: t.Expression[] = [];
  const passed: t.Expression[] = [];
  const presence = new Presence((name) => !!name && !ownerOf(name), scan.presentNames);
  for (const { node, role } of scan.pieces) {
    const isTerm = role === 'term';
    const canCopy = role !== 'value' && isCopyable(node, { ...around, variables });
    const guard = (): t.Expression => (isTerm ? node : expression`${site.helper('$iterable')}(${node}, '')`);
    const operands =
      canCopy && isTerm && t.isBinaryExpression(node, { operator: '===' })
        ? [node.left as t.Expression, node.right]
        : [];
    const [key, probe] = ['item', 'row'].map((owner) => operands.find((operand) => ownersOf(operand) === owner));
    if (item.keys.length > 0) {
      if (role === 'source' || !presence.cannotThrow(node)) break;
    } else if (key && probe) {
      // Whatever is skipped, the first piece of each side has been evaluated.
      presence.learn(item.guards[0] ?? key).learn(sought.guards[0] ?? probe);
      if (!skipped.every((other) => presence.cannotThrow(other))) return undefined;
      for (const term of passed) presence.learnTruthy(term);
    } else if (canCopy && ownersOf(node) === 'item') item.guards.push(guard());
    else if (canCopy && /^(row)?$/.test(ownersOf(node))) sought.guards.push(guard());
    else if (role === 'source') return undefined;
    else skipped.push(node);
    if (isTerm) passed.push(node);
    if (key && probe) {
      item.keys.push(key);
      sought.keys.push(probe);
      presence.learn(node);
    }
  }
  return item.keys.length > 0 ? { item, sought } : undefined;
}
