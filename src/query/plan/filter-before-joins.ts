import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { generatedCopy } from '../../ast/rewrite.js';
import { rangeVariableAt } from '../analyse/holdings.js';
import { isOuterJoin, type EarlyFilter, type JoinTerm, type Step } from '../model.js';
import { allOf, termsOf } from '../terms.js';
import { bindingsOf, freeNames, namesBoundBy } from './facts/row-code.js';
import type { Stretch } from './facts/stretches.js';
import { isCopyable, Presence } from './facts/throwing.js';
import type { Planning } from './planning.js';

type Join = Step<'join'>;

/** Where a copy of a term runs: on the items of a join's source, or on the rows that arrive at it. */
interface Target {
  join: Join;
  side: 'innerFilter' | 'outerFilter';
}

/** A piece of code that rows pass on their way through a run of joins, `let` and `where`. */
interface Piece {
  step: Step;
  cannotThrow: boolean;
  target?: Target;
}

/**
 * Drops a row before a join if a later `where` would drop all that comes of it. The `where` stays, and a row for which
 * the copy throws is kept, so the query throws where it would have.
 */
export function filterBeforeJoins(stretch: Stretch, planning: Planning): void {
  const { model } = planning;
  // A coverage tool would miss the clauses that the dropped rows reach as the query is written.
  if (planning.site.coverage) return;
  if (model.isAsync || !stretch.steps.some(({ kind }) => kind === 'join')) return;
  const presence = new Presence((name) => !!name && !model.rangeNames.has(name));
  for (const { variables } of model.steps.flatMap(bindingsOf)) {
    for (const { name, holds, mayBeAbsent } of variables) if (holds && !mayBeAbsent) presence.add(name);
  }
  let joins: Join[] = [];
  let pieces: Piece[] = [];
  for (const step of stretch.steps) {
    if (step.kind === 'join' && !isOuterJoin(step)) {
      joins.push(step);
      pieces.push({ step, cannotThrow: passJoin(step, presence) });
    } else if (step.kind === 'let' && t.isIdentifier(step.binding.pattern)) {
      pieces.push({ step, cannotThrow: presence.cannotThrow(step.value) });
      presence.learn(step.value, true);
    } else if (step.kind === 'where') {
      for (const term of termsOf(step.condition)) {
        const target = targetOf(term, joins, pieces, stretch, planning);
        if (target) addTerm(target, term, joins, stretch, planning);
        pieces.push({ step, cannotThrow: presence.cannotThrow(term), target });
        presence.learnTruthy(term, true);
      }
    } else if (isOuterJoin(step)) return;
    else [joins, pieces] = [[], []];
  }
}

/** Notes what a join shows of the rows that leave it, and tells whether none of its code for an outer row can throw. */
function passJoin({ type, into, condition: { outer, inner, paired } }: Join, presence: Presence): boolean {
  const matched = presence.copy();
  const pass = ({ isKey, value }: JoinTerm): boolean => {
    const cannotThrow = matched.cannotThrow(value);
    if (isKey) matched.learn(value, true);
    else matched.learnTruthy(value, true);
    return cannotThrow;
  };
  inner.forEach(pass);
  const cannotThrow = [...outer, ...paired.map((value) => ({ isKey: false, value }))].map(pass).every(Boolean);
  for (const { value } of type === 'inner' && !into ? [...inner, ...outer] : outer.slice(0, 1))
    presence.learn(value, true);
  return cannotThrow && (!into || t.isIdentifier(into.pattern));
}

/** The earliest place for a copy of `term`, from which no code that a dropped row would have met can throw. */
function targetOf(
  term: t.Expression,
  joins: Join[],
  pieces: Piece[],
  stretch: Stretch,
  planning: Planning,
): Target | undefined {
  const { model, around, site } = planning;
  const names = freeNames(term);
  const variables = names.filter((name) => model.rangeNames.has(name));
  if (joins.length === 0 || variables.length === 0 || !isCopyable(term, around)) return undefined;
  // A table serves many rows, so nothing may change meanwhile, and the query around may keep it.
  const mayFilterTable =
    stretch.isQuiet && stretch.sources!.length === 0 && !names.some((name) => rangeVariableAt(site.place, name));

  for (const join of joins) {
    const later = pieces.slice(pieces.findIndex(({ step }) => step === join));
    const boundLater = later.flatMap(({ step }) => namesBoundBy(step));
    const own = namesBoundBy(join);
    const isInner =
      mayFilterTable && join.type === 'inner' && !join.into && variables.every((name) => own.includes(name));
    if (!isInner && variables.some((name) => boundLater.includes(name))) continue;
    const side = isInner ? 'innerFilter' : 'outerFilter';
    // The copies in one place run in their written order, so one that throws keeps the row.
    const isSkippable = ({ step, cannotThrow, target }: Piece): boolean =>
      cannotThrow || (target?.join === join && target.side === side) || (step === join && endsWithFilters(join));
    if (later.every(isSkippable)) return { join, side };
  }
  return undefined;
}

/** Whether none of a join's code runs after its early filters. */
const endsWithFilters = ({ type, into, condition }: Join): boolean =>
  type === 'inner' && !into && condition.paired.length === 0;

function addTerm(
  { join, side }: Target,
  term: t.Expression,
  joins: Join[],
  stretch: Stretch,
  { model }: Planning,
): void {
  const test = allOf([...(join[side] ? [join[side].test] : []), generatedCopy(term)]);
  const last = joins.at(-1)!;
  // A later join must still read its source when the first row would have reached it.
  const unless =
    side === 'innerFilter' ? stretch.isUnsafe() : last === join ? undefined : expression`!${last.table}.isFilled`;
  const filter: EarlyFilter = { test, unless, variables: freeNames(test).filter((name) => model.rangeNames.has(name)) };
  join[side] = filter;
}
