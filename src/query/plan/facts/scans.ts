import * as t from '@babel/types';
import { pathText } from '../../../ast/members.js';
import type { Scan } from '../../compiled.js';
import { isArgument, isOuterJoin, type Step } from '../../model.js';
import { termsOf } from '../../terms.js';
import { namesBoundBy } from './row-code.js';

/** The `from` at `position`, and the code that its items meet in the `where`, `let`, `join` and `from` clauses after it. */
export function scanAt(position: number, steps: readonly Step[], rangeNames: ReadonlySet<string>): Scan | undefined {
  const from = steps[position];
  if (from.kind !== 'from') return undefined;
  const source = isArgument(from.source) ? from.source.value : from.source;
  const scan: Scan = { source, pattern: from.binding.pattern, pieces: [], laterNames: [], presentNames: [] };
  for (const step of steps.slice(position + 1)) {
    const code = codeOf(step, rangeNames);
    if (!code) break;
    const role = step.kind === 'where' ? 'term' : step.kind === 'from' ? 'source' : 'value';
    scan.pieces.push(...code.map((node) => ({ node, role }) as const));
    scan.laterNames.push(...namesBoundBy(step));
    const bindsItem = (step.kind === 'from' && code.length === 0) || (step.kind === 'join' && step.type !== 'left');
    if (bindsItem && t.isIdentifier(step.binding.pattern)) scan.presentNames.push(step.binding.pattern.name);
  }
  return scan;
}

/** What a step evaluates for a row, if it only drops rows, repeats them or adds to them. */
function codeOf(step: Step, rangeNames: ReadonlySet<string>): t.Expression[] | undefined {
  switch (step.kind) {
    case 'where':
      return termsOf(step.condition);
    case 'let':
      return t.isIdentifier(step.binding.pattern) ? [step.value] : undefined;
    case 'join': {
      const isPlain = !isOuterJoin(step) && (!step.into || t.isIdentifier(step.into.pattern));
      return isPlain ? [...step.condition.outer.map(({ value }) => value), ...step.condition.paired] : undefined;
    }
    case 'from': {
      // A source that depends on the row may be no iterable for just one of them.
      const [root] = pathText(step.source as t.Expression)?.split('.') ?? [];
      return root && !rangeNames.has(root) ? [] : [step.source as t.Expression];
    }
    default:
      return undefined;
  }
}
