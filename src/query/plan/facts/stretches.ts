import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import { detachedPlace } from '../../../ast/scope.js';
import type { KeptState } from '../../compiled.js';
import { isArgument, isOuterJoin, type Argument, type Step } from '../../model.js';
import type { Planning } from '../planning.js';
import { isHarmlessCallback, isKnownSource, sourcesIfHarmless } from './harmless.js';
import { laterCodeOf, rowCodeOf } from './row-code.js';

type Offer = Partial<KeptState> & Pick<KeptState, 'contents'>;

const readsAllRows = ({ kind }: Step): boolean => kind === 'orderby' || kind === 'group' || kind === 'window';

/** What a step itself iterates for each row. */
function iteratedBy(step: Step): t.Expression[] {
  if (step.kind === 'from') return isArgument(step.source) ? [] : [step.source];
  return (step.kind === 'let' || step.kind === 'select') && t.isArrayPattern(step.binding.pattern) ? [step.value] : [];
}

/** The steps that take turns, row by row: those up to and with a step that reads all its rows, or up to the consumer. */
export class Stretch {
  /** What its rows iterate, if its code is harmless. */
  readonly sources: t.Expression[] | undefined;
  /** Whether no unknown code runs between its rows, as far as the compiler can see. */
  readonly isQuiet: boolean;
  /** The name of its `$Reuse`, once a rewrite has asked for it. */
  reuseName: string | undefined;

  constructor(
    readonly steps: readonly Step[],
    previous: Step | undefined,
    readonly isLast: boolean,
    private readonly planning: Planning,
  ) {
    const { model, around } = planning;
    const nested = sourcesIfHarmless([...laterCodeOf(previous), ...steps.flatMap(rowCodeOf)], around);
    const own = steps.flatMap(iteratedBy);
    this.sources = nested && [...nested, ...own.filter((node) => !isKnownSource(node, detachedPlace(node), around))];
    const isPlain = !model.isAsync && !model.steps.some(isOuterJoin);
    this.isQuiet = isPlain && !!this.sources && (!isLast || mayHaveQuietConsumer(planning));
  }

  /** The sources that it reads once. */
  get arguments(): Argument[] {
    return this.steps.flatMap((step) => ('source' in step && isArgument(step.source) ? [step.source] : []));
  }

  /** A mention of the `$Reuse` that has the last word on whether it is quiet. */
  reuse(): t.Identifier {
    return t.identifier((this.reuseName ??= this.planning.site.names.local('reuse')));
  }

  /** Declares a constant before its loops, and gives its name. */
  declare(hint: string, value: t.Expression): string {
    const name = this.planning.site.names.local(hint);
    (this.steps[0].setup ??= []).push(...statements`const ${name} = ${value};`);
    return name;
  }

  /** Declares a `$Memo` or the like, which is made with the `$Reuse` first, and offers it to the query around. */
  keep(hint: string, helper: `$${string}`, args: t.Expression[], offer?: Offer): string {
    const reuse = this.reuse();
    const creation = t.newExpression(this.planning.site.helper(helper), [reuse, ...args]);
    if (offer) this.planning.state.push({ ...offer, creation, reuses: [reuse, ...(offer.reuses ?? [])] });
    return this.declare(hint, creation);
  }

  isUnsafe(): t.Expression {
    return expression`!${this.reuse()}.isSafe`;
  }
}

/** The consumer of a stored query is known only to its run. */
export function mayHaveQuietConsumer({ consumer, aroundSite }: Planning): boolean {
  if (consumer?.kind !== 'method') return consumer?.kind !== 'loop';
  return consumer.place.node.arguments.slice(0, 1).every((callback) => isHarmlessCallback(callback, aroundSite));
}

export function stretchesOf(planning: Planning): Stretch[] {
  const parts: Step[][] = [[]];
  for (const step of planning.model.steps) {
    parts.at(-1)!.push(step);
    if (readsAllRows(step)) parts.push([]);
  }
  return parts.map((steps, at) => new Stretch(steps, parts[at - 1]?.at(-1), at === parts.length - 1, planning));
}
