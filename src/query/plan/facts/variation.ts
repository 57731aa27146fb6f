// Which code gives the same value for many rows in turn.
import * as t from '@babel/types';
import { withTypes } from '../../../ast/members.js';
import { walk, type Place } from '../../../ast/place.js';
import { closureAround } from '../../../ast/references.js';
import { detachedPlace, isDeferred, scopeOf } from '../../../ast/scope.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { compiledQueryOf, type ReusableQuery } from '../../compiled.js';
import { isArgument, type QueryModel, type Step } from '../../model.js';
import { isCalledAtOnce, isConsumed } from './laziness.js';
import { freeNames, namesBoundBy, rowCodeOf, usesOf } from './row-code.js';
import type { Stretch } from './stretches.js';

const givesNewRows = (step: Step): boolean =>
  step.kind === 'from' ||
  step.kind === 'group' ||
  step.kind === 'window' ||
  (step.kind === 'join' && !step.into && !/semi|anti/.test(step.type));

/** How the range variables change from one evaluation of a step's code to the next. */
export class Variation {
  private readonly varying = new Set<string>();
  /** The variables that hold a subquery, which is a new object with the same meaning for each row. */
  private readonly subqueries = new Map<string, t.Expression>();

  constructor(
    step: Step,
    private readonly model: QueryModel,
  ) {
    const earlier = model.steps.slice(0, model.steps.indexOf(step));
    for (const other of earlier.slice(Math.max(0, earlier.findLastIndex(givesNewRows)))) {
      const isDerived = other.kind === 'let' || other.kind === 'select';
      if (
        isDerived &&
        !rowCodeOf(other)
          .flatMap(freeNames)
          .some((name) => this.varying.has(name))
      )
        continue;
      for (const name of namesBoundBy(other)) this.varying.add(name);
    }
    // The condition of a join runs for its own items.
    for (const name of namesBoundBy(step)) this.varying.add(name);
    for (const other of earlier) {
      const name = aliasOfSubquery(other);
      if (name) this.subqueries.set(name, (other as Step<'let'>).value);
    }
  }

  /** The range variables whose values decide what `names` mean at `place`. Nothing if one changes each time. */
  inputsOf(names: readonly string[], place: Place): string[] | undefined {
    // A callback runs many times for one row.
    const isRepeated = closureAround(place) !== undefined;
    if (names.some((name) => (this.varying.has(name) && !isRepeated) || scopeOf(place, name))) return undefined;
    return [...new Set(names.flatMap((name) => this.rootsOf(name)))];
  }

  /** The subqueries that `names` stand for. */
  subqueriesIn(names: readonly string[]): t.Expression[] {
    return names.flatMap((name) => this.subqueries.get(name) ?? []);
  }

  private rootsOf(name: string): string[] {
    const subquery = this.subqueries.get(name);
    if (subquery) return freeNames(subquery).flatMap((used) => this.rootsOf(used));
    return this.model.rangeNames.has(name) ? [name] : [];
  }
}

function aliasOfSubquery(step: Step): string | undefined {
  if (step.kind !== 'let' || !t.isIdentifier(step.binding.pattern)) return undefined;
  const compiled = compiledQueryOf(withoutTypes(step.value));
  return compiled?.reusable && !compiled.consumer ? step.binding.pattern.name : undefined;
}

/**
 * Visits the code of a step that runs while the step does, parents first. It leaves out closures that may run later, and
 * of a nested query all but the arguments.
 */
export function walkRunningCode(step: Step, enter: (place: Place) => boolean | void): void {
  const selectors: unknown[] = step.kind === 'group' ? (step.totals ?? []).map(({ selector }) => selector) : [];
  const runsAtOnce = (closure: Place): boolean => selectors.includes(closure.node) || isCalledAtOnce(closure);
  const visit = (root: Place): void =>
    walk(root, (place) => {
      if (isDeferred(place) && !runsAtOnce(place.parent!)) return false;
      const compiled = compiledQueryOf(place.node);
      if (enter(place) === false) return false;
      for (const argument of compiled?.reusable?.arguments ?? []) visit(detachedPlace(argument, place));
      return !compiled;
    });
  for (const node of rowCodeOf(step)) visit(detachedPlace(node));
}

export interface Subquery {
  place: Place;
  step: Step;
  reusable: ReusableQuery;
}

/** The subqueries of a stretch that are sure to run within it. */
export function subqueriesOf(stretch: Stretch, model: QueryModel): Subquery[] {
  const sources = new Set<t.Node>();
  const found: Subquery[] = [];
  for (const step of stretch.steps) {
    if (step.kind === 'from' && !isArgument(step.source)) sources.add(step.source);
    walkRunningCode(step, (place) => {
      const compiled = compiledQueryOf(place.node);
      if (compiled?.reusable) found.push({ place, step, reusable: compiled.reusable });
      if (compiled?.consumer) for (const source of compiled.argumentSources) sources.add(source);
    });
  }
  const isRead = (place: Place): boolean => sources.has(withTypes(place).node) || isConsumed(place);
  return found.filter(({ place, step }) => {
    if (compiledQueryOf(place.node)!.consumer || isRead(place)) return true;
    const name = aliasOfSubquery(step);
    if (!name || withTypes(place).node !== (step as Step<'let'>).value) return false;
    const running = new Set<t.Node>();
    for (const later of stretch.steps)
      walkRunningCode(later, (inner) => void (isRead(inner) && running.add(inner.node)));
    return usesOf(name, step, model).every(({ node }) => running.has(node));
  });
}
